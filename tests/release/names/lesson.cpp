// Every name that version 1 declared in core/lesson/, header by header. Never edit this file.
#include "uses.hpp"

#include "core/lesson/quantity.hpp"
void use_lesson_quantity() {
  using namespace frustum;
  uses(any<Quantity>());
  gives<bool>(is_matrix(any<Quantity>()));
  gives<Quantity>(quantity_of(any<Mat4>()));
  gives<Quantity>(quantity_of(any<Vec4>(), any<int>()));
  gives<Quantity>(quantity_of(any<Vec4>()));
  gives<Mat4>(matrix_of(any<Quantity>()));
  gives<Vec4>(vector_of(any<Quantity>()));
  gives<Quantity>(combine(any<Quantity>(), any<char>(), any<Quantity>()));
}

#include "core/lesson/vocabulary.hpp"
void use_lesson_vocabulary() {
  using namespace frustum;
  static_assert(static_cast<int>(Vocabulary::numbers) == 0);
  static_assert(static_cast<int>(Vocabulary::letters) == 1);
  static_assert(static_cast<int>(Vocabulary::everything) == 2);
  uses(Word{any<std::string_view>(), any<Vocabulary>(), any<int>(),
            any<Quantity (*)(const State&, const Quantity&)>()});
  holds<std::string_view>(&Word::name);
  holds<Vocabulary>(&Word::vocabulary);
  holds<int>(&Word::takes);
  holds<Quantity (*)(const State&, const Quantity&)>(&Word::value);
  gives<int>(kAnyVector);
  gives<std::span<const Word>>(words());
}

#include "core/lesson/expression.hpp"
void use_lesson_expression() {
  using namespace frustum;
  uses(Evaluation{any<Quantity>(), any<std::string>()});
  holds<Quantity>(&Evaluation::value);
  holds<std::string>(&Evaluation::error);
  gives<Evaluation>(evaluate_expression(any<std::string_view>(), any<State>(), any<Vocabulary>()));
  gives<Evaluation>(evaluate_expression(any<std::string_view>(), any<State>()));
}

#include "core/lesson/checking.hpp"
void use_lesson_checking() {
  using namespace frustum;
  static_assert(static_cast<int>(AnswerKind::numbers) == 0);
  static_assert(static_cast<int>(AnswerKind::formula) == 1);
  static_assert(static_cast<int>(AnswerKind::symmetric) == 2);
  static_assert(static_cast<int>(AnswerKind::state) == 3);
  uses(kAnswerKindNames[0]);
  static_assert(static_cast<int>(Verdict::right) == 0);
  static_assert(static_cast<int>(Verdict::wrong) == 1);
  static_assert(static_cast<int>(Verdict::unreadable) == 2);
  static_assert(static_cast<int>(Verdict::invalid) == 3);
  uses(kVerdictNames[0]);
  uses(Question{any<std::string_view>(), any<AnswerKind>(), any<double>()});
  holds<std::string_view>(&Question::expected);
  holds<AnswerKind>(&Question::kind);
  holds<double>(&Question::tolerance);
  uses(Mark{any<Verdict>(), any<std::string>()});
  holds<Verdict>(&Mark::verdict);
  holds<std::string>(&Mark::message);
  gives<Mark>(check_answer(any<std::string_view>(), any<Question>(), any<State>()));
}

#include "core/lesson/constructions.hpp"
void use_lesson_constructions() {
  using namespace frustum;
  gives<Volume>(with_signed_planes(any<Volume>()));
  gives<Mat4>(flattening(any<Volume>()));
  gives<Mat4>(signed_flattening(any<Volume>()));
  gives<Mat4>(smallest_repair(any<Volume>()));
  gives<Mat4>(five_unknowns(any<Volume>()));
  gives<Mat4>(frustum_to_box(any<Volume>()));
  gives<Mat4>(window_to_square(any<Volume>()));
  gives<Mat4>(squash(any<Volume>()));
  gives<Mat4>(signed_orthographic(any<Volume>()));
  gives<Mat4>(centring(any<Volume>()));
  gives<Mat4>(scaling(any<Volume>()));
  gives<Mat4>(looking_forward(any<Volume>()));
  gives<Mat4>(negative_w(any<Volume>()));
}
