# Paths are relative to nbs/, whose own _quarto.yml includes this file.
project:
  type: website
  output-dir: _docs

bibliography: references.bib
link-citations: true
# Straight quotes, so that a value such as "poisson" can be copied from the text.
from: markdown-smart

format:
  html:
    theme: cosmo
    toc: true
    css: styles.css
    code-overflow: wrap
    # MathJax brings its own fonts. MathML needs a maths font, which many machines lack.
    html-math-method: mathjax
    grid:
      body-width: 950px

website:
  title: isssm
  page-navigation: true
  sidebar:
    style: docked
    search: true
    collapse-level: 1
    contents:
      - index.ipynb
      - guide/getting_started.ipynb
      - guide/how_do_i.ipynb
      - section: Tutorials
        contents:
          - tutorials/surveillance.ipynb
          - tutorials/seat_belts.ipynb
          - tutorials/forecasting.ipynb
          - tutorials/holidays.ipynb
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
          - guide/automatic.ipynb
          - guide/sparse_counts.ipynb
          - guide/backtest.ipynb
          - guide/many_series.ipynb
          - guide/joint.ipynb
          - guide/alarms.ipynb
          - guide/interventions.ipynb
          - guide/panels.ipynb
          - guide/events.ipynb
          - guide/times.ipynb
          - guide/storing.ipynb
          - guide/extending.ipynb
          - guide/datasets.ipynb
          - guide/coming_from_r.ipynb
          - guide/errors.ipynb
          - guide/limits.ipynb
          - guide/glossary.ipynb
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
      - architecture.ipynb
      - section: Reference
        href: reference.ipynb
        contents:
          - reference/series.ipynb
          - reference/many_series.ipynb
          - reference/components.ipynb
          - reference/families.ipynb
          - reference/panels.ipynb
          - reference/events.ipynb
          - reference/chains.ipynb
          - reference/models.ipynb
          - reference/gaussian.ipynb
          - reference/sampling.ipynb
          - reference/estimation.ipynb
          - reference/storing.ipynb
          - reference/datasets.ipynb
      - auto: internals
      - auto: checks
