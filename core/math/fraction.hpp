// Just enough algebra for projection matrices, whose entries are all ratios of small polynomials.
// Results are kept simplified, so the same object serves for computing and for typesetting.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace frustum {

// In the order in which they are printed: 2fn, f − n, r − l.
enum class Symbol : std::uint8_t { z_far, z_near, right, left, top, bottom, aspect, tan_half_fovy };
inline constexpr int kSymbolCount = 8;

using SymbolValues = std::array<double, kSymbolCount>;

// A whole number times powers of the symbols.
struct Term {
  int coefficient = 1;
  std::array<std::int8_t, kSymbolCount> powers{};

  int power(Symbol symbol) const { return powers[static_cast<int>(symbol)]; }
  bool operator==(const Term&) const = default;
};

// A sum of unlike terms in printing order. Zero has none.
using Polynomial = std::vector<Term>;

class Fraction {
 public:
  Fraction(int whole = 0);
  Fraction(Symbol symbol);
  Fraction(Polynomial numerator, Polynomial denominator);

  const Polynomial& numerator() const { return numerator_; }
  // Its first term is positive.
  const Polynomial& denominator() const { return denominator_; }

  bool depends_on(Symbol symbol) const;
  double evaluate(const SymbolValues& values) const;

  Fraction substitute(Symbol symbol, const Fraction& replacement) const;
  // The limit as the symbol grows without bound. It must be finite.
  Fraction at_infinite(Symbol symbol) const;

  bool operator==(const Fraction&) const = default;

 private:
  Polynomial numerator_;
  Polynomial denominator_;
};

Fraction operator+(const Fraction& a, const Fraction& b);
Fraction operator-(const Fraction& a, const Fraction& b);
Fraction operator*(const Fraction& a, const Fraction& b);
Fraction operator/(const Fraction& a, const Fraction& b);
Fraction operator-(const Fraction& a);

}  // namespace frustum
