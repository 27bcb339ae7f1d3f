# Paths are relative to nbs/, whose own _quarto.yml includes this file.
project:
  type: website
  output-dir: _docs

bibliography: references.bib
link-citations: true

format:
  html:
    theme: cosmo
    toc: true
    code-overflow: wrap
    html-math-method: mathml

website:
  title: isssm
  page-navigation: true
  sidebar:
    style: docked
    search: true
    collapse-level: 2
    contents:
      - section: Start here
        contents:
          - index.ipynb
          - 47_structural.ipynb
          - 46_components.ipynb
          - 45_series.ipynb
          - 80_many_series.ipynb
          - 70_datasets.ipynb
          - coming_from_r.ipynb
          - limits.ipynb
          - 02_checks.ipynb
          - section: Internals
            contents:
              - 03_optimize.ipynb
              - 09_summary.ipynb
              - 46b_structure.ipynb
              - 46c_structural_estimation.ipynb
              - 46d_structural_posterior.ipynb
              - 46e_structural_plots.ipynb
              - 85_demo.ipynb
              - 90_package.ipynb
              - 91_renderer.ipynb
              - internals/common/programs.ipynb
              - internals/common/indexing.ipynb
              - internals/common/densities.ipynb
              - internals/common/progress.ipynb
              - internals/structural/aic.ipynb
              - internals/chains/certainty.ipynb
      - section: Tutorials
        contents:
          - tutorials/seat_belts.ipynb
          - tutorials/forecasting.ipynb
          - tutorials/volatility.ipynb
          - tutorials/disease_progression.ipynb
          - tutorials/regimes.ipynb
          - tutorials/own_model.ipynb
          - tutorials/bayesian.ipynb
      - section: State space models
        contents:
          - 00_typing.ipynb
          - 05_glssm.ipynb
          - 10_kalman.ipynb
          - 11_simulation_smoother.ipynb
          - 15_families.ipynb
          - 15b_observations.ipynb
          - 16_pgssm.ipynb
          - 20_importance_sampling.ipynb
          - 21_prediction.ipynb
          - 30_laplace_approximation.ipynb
          - 35_efficient_importance_sampling.ipynb
          - 40_cross_entropy.ipynb
          - 42_particle_filter.ipynb
          - tutorials/choosing_a_proposal.ipynb
          - 43_likelihood.ipynb
          - 44_estimation.ipynb
          - section: Internals
            contents:
              - 01_util.ipynb
              - 01b_stages.ipynb
              - 04_model_checks.ipynb
              - 06_covariance_pass.ipynb
              - 07_mean_pass.ipynb
              - 08_score.ipynb
          - section: Checks
            contents:
              - checks/gaussian.ipynb
              - checks/importance.ipynb
              - checks/proposals.ipynb
              - checks/likelihood.ipynb
              - checks/structural.ipynb
              - checks/many_series.ipynb
              - checks/searches.ipynb
              - checks/transformations.ipynb
      - section: Continuous time
        contents:
          - 50_ctmc.ipynb
          - 51_birth_death.ipynb
          - 52_paths.ipynb
          - 58_vectorization.ipynb
          - 53_panel_likelihood.ipynb
          - 55_multistate.ipynb
          - 56_multistate_results.ipynb
          - 57_multistate_fit.ipynb
          - 60_mmpp.ipynb
          - 59_marks.ipynb
          - 61_mmpp_likelihood.ipynb
          - 62_events.ipynb
          - 67_mmpp_fit.ipynb
          - 65_mmpp_decoding.ipynb
          - 64_mmpp_counts.ipynb
          - section: Internals
            contents:
              - 49_matrix_exponential.ipynb
              - 54_times.ipynb
              - 63_mmpp_passes.ipynb
              - 66_mmpp_search.ipynb
          - section: Checks
            contents:
              - checks/ctmc.ipynb
              - checks/ctmc_simulation.ipynb
              - checks/multistate.ipynb
              - checks/mmpp_coverage.ipynb
              - checks/mmpp_fitting.ipynb
      - section: Benchmarks
        contents:
          - benchmarks.ipynb
