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
    css: styles.css
    code-overflow: scroll
    html-math-method: mathml

website:
  title: isssm
  page-navigation: true
  sidebar:
    style: docked
    search: true
    collapse-level: 1
    contents:
      - index.ipynb
      - section: Tutorials
        contents:
          - tutorials/surveillance.ipynb
          - tutorials/seat_belts.ipynb
          - tutorials/forecasting.ipynb
          - tutorials/related_series.ipynb
          - tutorials/volatility.ipynb
          - tutorials/disease_progression.ipynb
          - tutorials/regimes.ipynb
          - tutorials/own_model.ipynb
          - tutorials/choosing_a_proposal.ipynb
          - tutorials/bayesian.ipynb
      - section: Guide
        contents:
          - guide/fit.ipynb
          - guide/components.ipynb
          - guide/input.ipynb
          - guide/sparse_counts.ipynb
          - guide/backtest.ipynb
          - guide/many_series.ipynb
          - guide/joint.ipynb
          - guide/panels.ipynb
          - guide/events.ipynb
          - guide/times.ipynb
          - guide/storing.ipynb
          - guide/extending.ipynb
          - guide/datasets.ipynb
          - guide/coming_from_r.ipynb
          - guide/errors.ipynb
          - guide/limits.ipynb
          - benchmarks.ipynb
      - section: State space models
        contents:
          - 00_typing.ipynb
          - 05_glssm.ipynb
          - 10_kalman.ipynb
          - 11_simulation_smoother.ipynb
          - 15_families.ipynb
          - 16_pgssm.ipynb
          - 20_importance_sampling.ipynb
          - 21_prediction.ipynb
          - 30_laplace_approximation.ipynb
          - 35_efficient_importance_sampling.ipynb
          - 40_cross_entropy.ipynb
          - 42_particle_filter.ipynb
          - 43_likelihood.ipynb
          - 44_estimation.ipynb
          - 45_optimize.ipynb
      - section: Continuous time
        contents:
          - 50_ctmc.ipynb
          - 51_birth_death.ipynb
          - 52_paths.ipynb
          - 53_vectorization.ipynb
          - 54_panel_likelihood.ipynb
          - 55_multistate.ipynb
          - 56_multistate_results.ipynb
          - 57_hidden_states.ipynb
          - 58_multistate_checks.ipynb
          - 60_mmpp.ipynb
          - 61_marks.ipynb
          - 62_mmpp_likelihood.ipynb
          - 63_mmpp_fit.ipynb
          - 64_mmpp_decoding.ipynb
          - 65_mmpp_counts.ipynb
          - 66_mmpp_resolution.ipynb
          - 67_mmpp_covariates.ipynb
      - reference.ipynb
      - section: Internals and checks
        contents:
          - internals/package.ipynb
          - internals/util.ipynb
          - internals/summary.ipynb
          - internals/demo.ipynb
          - section: Common
            contents:
              - internals/common/algebra.ipynb
              - internals/common/antithetics.ipynb
              - internals/common/stages.ipynb
              - internals/common/kernels.ipynb
              - internals/common/cache.ipynb
              - internals/common/source.ipynb
              - internals/common/threads.ipynb
              - internals/common/processes.ipynb
              - internals/common/loops.ipynb
              - internals/common/programs.ipynb
              - internals/common/indexing.ipynb
              - internals/common/densities.ipynb
              - internals/common/checks.ipynb
              - internals/common/models.ipynb
              - internals/common/memory.ipynb
              - internals/common/links.ipynb
              - internals/common/search.ipynb
              - internals/common/progress.ipynb
              - internals/common/axes.ipynb
          - section: Tables
            contents:
              - internals/tables/adapters.ipynb
              - internals/tables/cells.ipynb
              - internals/tables/dates.ipynb
              - internals/tables/calendars.ipynb
              - internals/tables/series.ipynb
              - internals/tables/many.ipynb
              - internals/tables/design.ipynb
              - internals/tables/specification.ipynb
              - internals/tables/covariates.ipynb
              - internals/tables/visits.ipynb
              - internals/tables/panels.ipynb
              - internals/tables/zones.ipynb
              - internals/tables/spans.ipynb
              - internals/tables/scaling.ipynb
              - internals/tables/rounding.ipynb
              - internals/tables/step_tables.ipynb
              - internals/tables/modulation.ipynb
          - section: The Gaussian engine
            contents:
              - internals/gaussian/paths.ipynb
              - internals/gaussian/transitions.ipynb
              - internals/gaussian/system.ipynb
              - internals/gaussian/covariance_pass.ipynb
              - internals/gaussian/mean_pass.ipynb
              - internals/gaussian/filtering.ipynb
              - internals/gaussian/score.ipynb
          - section: Surrogates
            contents:
              - internals/surrogate/family.ipynb
              - internals/surrogate/special.ipynb
              - internals/surrogate/observations.ipynb
              - internals/surrogate/mode.ipynb
              - internals/surrogate/weights.ipynb
              - internals/surrogate/refitting.ipynb
              - internals/surrogate/markov.ipynb
              - internals/surrogate/moment_step.ipynb
              - internals/surrogate/objective.ipynb
          - section: Structural fits
            contents:
              - internals/structural/component.ipynb
              - internals/structural/task.ipynb
              - internals/structural/links.ipynb
              - internals/structural/inputs.ipynb
              - internals/structural/regressors.ipynb
              - internals/structural/joint_inputs.ipynb
              - internals/structural/terms.ipynb
              - internals/structural/sharing.ipynb
              - internals/structural/parameters.ipynb
              - internals/structural/model.ipynb
              - internals/structural/initial.ipynb
              - internals/structural/plan.ipynb
              - internals/structural/dense.ipynb
              - internals/structural/soundness.ipynb
              - internals/structural/size.ipynb
              - internals/structural/search.ipynb
              - internals/structural/sampling.ipynb
              - internals/structural/estimate.ipynb
              - internals/structural/auto.ipynb
              - internals/structural/blocks.ipynb
              - internals/structural/covariances.ipynb
              - internals/structural/estimates.ipynb
              - internals/structural/aic.ipynb
              - internals/structural/mixtures.ipynb
              - internals/structural/loadings.ipynb
              - internals/structural/posterior.ipynb
              - internals/structural/sequential.ipynb
              - internals/structural/forecasts.ipynb
              - internals/structural/uncertainty.ipynb
              - internals/structural/results.ipynb
              - internals/structural/scores.ipynb
              - internals/structural/plots.ipynb
          - section: Chains
            contents:
              - internals/chains/generators.ipynb
              - internals/chains/matrix_exponential.ipynb
              - internals/chains/gillespie.ipynb
              - internals/chains/batches.ipynb
              - internals/chains/passes.ipynb
              - internals/chains/marks.ipynb
              - internals/chains/tfp_marks.ipynb
          - section: Panel fits
            contents:
              - internals/panels/evidence.ipynb
              - internals/panels/objective.ipynb
              - internals/panels/order.ipynb
              - internals/panels/starts.ipynb
              - internals/panels/search.ipynb
              - internals/panels/fitting.ipynb
              - internals/panels/certainty.ipynb
              - internals/panels/schedule.ipynb
              - internals/panels/prevalence.ipynb
              - internals/panels/simulation.ipynb
              - internals/panels/size.ipynb
              - internals/panels/predictions.ipynb
              - internals/panels/result.ipynb
          - section: Event fits
            contents:
              - internals/events/order.ipynb
              - internals/events/timeline.ipynb
              - internals/events/varying.ipynb
              - internals/events/residuals.ipynb
              - internals/events/regression.ipynb
              - internals/events/objective.ipynb
              - internals/events/starts.ipynb
              - internals/events/search.ipynb
              - internals/events/estimates.ipynb
              - internals/events/model.ipynb
              - internals/events/plots.ipynb
          - section: Stored fits
            contents:
              - internals/stored/storable.ipynb
              - internals/stored/records.ipynb
              - internals/stored/plain.ipynb
              - internals/stored/subclasses.ipynb
              - internals/stored/files.ipynb
              - internals/stored/stand_ins.ipynb
              - internals/stored/migration.ipynb
              - internals/stored/upgrades.ipynb
              - internals/stored/panel_migration.ipynb
              - internals/stored/event_migration.ipynb
          - section: This site
            contents:
              - internals/site/names.ipynb
              - internals/site/pages.ipynb
          - section: Checks
            contents:
              - checks/gaussian.ipynb
              - checks/importance.ipynb
              - checks/proposals.ipynb
              - checks/likelihood.ipynb
              - checks/structural.ipynb
              - checks/forecasts.ipynb
              - checks/joint.ipynb
              - checks/properties_series.ipynb
              - checks/combinations.ipynb
              - checks/many_series.ipynb
              - checks/inputs.ipynb
              - checks/compilation.ipynb
              - checks/robustness.ipynb
              - checks/searches.ipynb
              - checks/transformations.ipynb
              - checks/ctmc.ipynb
              - checks/ctmc_simulation.ipynb
              - checks/multistate.ipynb
              - checks/hidden_panels.ipynb
              - checks/properties_panels.ipynb
              - checks/mmpp_coverage.ipynb
              - checks/mmpp_fitting.ipynb
              - checks/recorded_events.ipynb
              - checks/event_calendars.ipynb
              - checks/properties_events.ipynb
              - checks/chain_limits.ipynb
              - checks/stored.ipynb
