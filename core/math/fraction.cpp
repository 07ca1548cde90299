#include "core/math/fraction.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace frustum {
namespace {

void add_term(Polynomial& sum, const Term& term) {
  auto place = sum.begin();
  while (place != sum.end() && place->powers > term.powers) ++place;
  if (place == sum.end() || place->powers != term.powers) {
    sum.insert(place, term);
  } else if ((place->coefficient += term.coefficient) == 0) {
    sum.erase(place);
  }
}

Polynomial add(Polynomial a, const Polynomial& b) {
  for (const Term& term : b) add_term(a, term);
  return a;
}

Polynomial times(const Polynomial& a, const Polynomial& b) {
  Polynomial product;
  for (const Term& first : a) {
    for (Term term : b) {
      term.coefficient *= first.coefficient;
      for (int i = 0; i < kSymbolCount; ++i) term.powers[i] += first.powers[i];
      add_term(product, term);
    }
  }
  return product;
}

// The greatest term that divides `factor` and every term of the polynomial.
Term common_factor(const Polynomial& polynomial, Term factor) {
  for (const Term& term : polynomial) {
    factor.coefficient = std::gcd(factor.coefficient, term.coefficient);
    for (int i = 0; i < kSymbolCount; ++i) {
      factor.powers[i] = std::min(factor.powers[i], term.powers[i]);
    }
  }
  return factor;
}

Polynomial divide(Polynomial polynomial, const Term& factor) {
  for (Term& term : polynomial) {
    term.coefficient /= factor.coefficient;
    for (int i = 0; i < kSymbolCount; ++i) term.powers[i] -= factor.powers[i];
  }
  return polynomial;
}

int degree(const Polynomial& polynomial, Symbol symbol) {
  int highest = 0;
  for (const Term& term : polynomial) highest = std::max(highest, term.power(symbol));
  return highest;
}

// What multiplies symbol^power.
Polynomial coefficient_of(const Polynomial& polynomial, Symbol symbol, int power) {
  Polynomial result;
  for (Term term : polynomial) {
    if (term.power(symbol) != power) continue;
    term.powers[static_cast<int>(symbol)] = 0;
    add_term(result, term);
  }
  return result;
}

Fraction substitute_in(const Polynomial& polynomial, Symbol symbol, const Fraction& replacement) {
  Fraction result;
  for (int power = degree(polynomial, symbol); power >= 0; --power) {
    result = result * replacement + Fraction(coefficient_of(polynomial, symbol, power), {Term{}});
  }
  return result;
}

double value_of(const Polynomial& polynomial, const SymbolValues& values) {
  double sum = 0;
  for (const Term& term : polynomial) {
    double product = term.coefficient;
    for (int i = 0; i < kSymbolCount; ++i) {
      for (int k = 0; k < term.powers[i]; ++k) product *= values[i];
    }
    sum += product;
  }
  return sum;
}

}  // namespace

Fraction::Fraction(int whole) : denominator_{Term{}} {
  if (whole != 0) numerator_ = {Term{.coefficient = whole}};
}

Fraction::Fraction(Symbol symbol) : Fraction(1) {
  numerator_[0].powers[static_cast<int>(symbol)] = 1;
}

Fraction::Fraction(Polynomial numerator, Polynomial denominator) : Fraction() {
  if (numerator.empty()) return;
  Term factor = common_factor(numerator, common_factor(denominator, denominator.front()));
  if (denominator.front().coefficient < 0) factor.coefficient = -factor.coefficient;
  numerator_ = divide(std::move(numerator), factor);
  denominator_ = divide(std::move(denominator), factor);
}

bool Fraction::depends_on(Symbol symbol) const {
  return degree(numerator_, symbol) > 0 || degree(denominator_, symbol) > 0;
}

double Fraction::evaluate(const SymbolValues& values) const {
  // Adding zero turns −0 into 0.
  return value_of(numerator_, values) / value_of(denominator_, values) + 0.0;
}

Fraction Fraction::substitute(Symbol symbol, const Fraction& replacement) const {
  if (!depends_on(symbol)) return *this;
  return substitute_in(numerator_, symbol, replacement) /
         substitute_in(denominator_, symbol, replacement);
}

Fraction Fraction::at_infinite(Symbol symbol) const {
  const int leading = degree(denominator_, symbol);
  return {coefficient_of(numerator_, symbol, leading),
          coefficient_of(denominator_, symbol, leading)};
}

Fraction operator+(const Fraction& a, const Fraction& b) {
  const Polynomial& below_a = a.denominator();
  const Polynomial& below_b = b.denominator();
  // Denominators such as 2(f − n) and f − n share a sum, which cross-multiplying would square.
  const Term scale_a = common_factor(below_a, below_a.front());
  const Term scale_b = common_factor(below_b, below_b.front());
  const bool shared = divide(below_a, scale_a) == divide(below_b, scale_b);
  const Polynomial for_a = shared ? Polynomial{scale_b} : below_b;
  const Polynomial for_b = shared ? Polynomial{scale_a} : below_a;
  return {add(times(a.numerator(), for_a), times(b.numerator(), for_b)), times(below_a, for_a)};
}

Fraction operator*(const Fraction& a, const Fraction& b) {
  return {times(a.numerator(), b.numerator()), times(a.denominator(), b.denominator())};
}

Fraction operator/(const Fraction& a, const Fraction& b) {
  return {times(a.numerator(), b.denominator()), times(a.denominator(), b.numerator())};
}

Fraction operator-(const Fraction& a) { return a * -1; }

Fraction operator-(const Fraction& a, const Fraction& b) { return a + -b; }

}  // namespace frustum
