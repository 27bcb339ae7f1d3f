// Poisson counts with a random walk level and a fixed season, for TMB.
// The first level and the seasonal effects have flat priors, like the diffuse states of isssm.
#include <TMB.hpp>

template <class Type>
Type objective_function<Type>::operator()() {
  DATA_VECTOR(y);
  PARAMETER(log_variance);
  PARAMETER_VECTOR(level);
  PARAMETER_VECTOR(season);  // the last season's effect is minus their sum

  int period = season.size() + 1;
  vector<Type> effect(period);
  effect << season, -season.sum();
  Type sd = exp(log_variance / 2);

  Type loss = 0;
  for (int t = 0; t < y.size(); t++) {
    if (t > 0) loss -= dnorm(level(t), level(t - 1), sd, true);
    loss -= dpois(y(t), exp(level(t) + effect(t % period)), true);
  }
  return loss;
}
