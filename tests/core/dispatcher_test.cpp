#include "web/app/dispatcher.hpp"

#include "tests/core/states.hpp"

namespace frustum::testing {
namespace {

command::Edit near_at(const Dispatcher& dispatcher, double distance) {
  State next = dispatcher.state();
  next.frustum.z_near = distance;
  return {next};
}

// A drag that sets near to the pointer's x.
command::StartDrag near_drag() {
  return {{.id = "near", .move = [](State now, const DragInput& input) {
             now.frustum.z_near = input.position.x;
             return command::Edit{now};
           }}};
}

void play_for(Dispatcher& dispatcher, int frames) {
  for (int frame = 0; frame < frames; ++frame) dispatcher.advance(16.0 * frame, false);
}

int undo_steps(Dispatcher dispatcher) {
  int steps = 0;
  for (; dispatcher.ui_state().can_undo; ++steps) dispatcher.dispatch(command::Undo{});
  return steps;
}

}  // namespace

TEST_CASE("whatever interrupts a playing morph, the playing is one step of undo") {
  Dispatcher dispatcher;
  dispatcher.dispatch(command::Load{"tab=ndc"});
  dispatcher.dispatch(near_at(dispatcher, 2));
  dispatcher.dispatch(command::Play{true});
  play_for(dispatcher, 30);
  REQUIRE(dispatcher.state().morph > 0);

  const Command edit = near_at(dispatcher, 1);
  // The steps are the change of near, the playing, and the interruption if it is a change.
  const auto [interruption, steps] = GENERATE_COPY(table<Command, int>({
      {command::Undo{}, 1},
      {command::Redo{}, 2},
      {command::Play{false}, 2},
      {edit, 3},
      {command::Set{{{"far", "20"}}}, 3},
      {command::Adopt{"near=1&far=5"}, 3},
      {command::Walk{0, Camera{.eye = {0, 0, 9}}}, 3},
      {command::Load{""}, 0},
  }));
  dispatcher.dispatch(interruption);
  play_for(dispatcher, 60);
  CHECK_FALSE(dispatcher.in_gesture());
  CHECK(undo_steps(dispatcher) == steps);
}

TEST_CASE("a morph plays on while the reader only changes how it is shown") {
  Dispatcher dispatcher;
  dispatcher.dispatch(command::Play{true});
  State transposed = dispatcher.state();
  transposed.row_vectors = true;
  dispatcher.dispatch(command::Edit{transposed});
  play_for(dispatcher, 600);
  CHECK(dispatcher.state().morph == 1);
  CHECK(undo_steps(dispatcher) == 1);
}

TEST_CASE("a drag is one step of undo, and its moves count for nothing once it is over") {
  Dispatcher dispatcher;
  dispatcher.dispatch(near_drag());
  for (const double x : {2.5, 2.0, 1.5})
    dispatcher.dispatch(command::MoveDrag{{.position = {x, 0}}});
  const auto [ending, z_near, steps] = GENERATE(table<Command, double, int>({
      {command::EndDrag{}, 1.5, 1},
      {command::CancelDrag{}, 3, 0},
      {command::Undo{}, 3, 0},
      {command::Set{{{"far", "20"}}}, 1.5, 2},
  }));
  dispatcher.dispatch(ending);
  dispatcher.dispatch(command::MoveDrag{{.position = {0.5, 0}}});
  CHECK(dispatcher.state().frustum.z_near == z_near);
  CHECK(undo_steps(dispatcher) == steps);
}

TEST_CASE("a lock binds every command of the reader's, and no program's") {
  Dispatcher dispatcher;
  dispatcher.dispatch(command::Load{"lock=near,eye,morph"});
  const State locked = dispatcher.state();
  for (const Command& command :
       std::vector<Command>{near_at(dispatcher, 1), command::Adopt{"near=1"},
                            command::Walk{0, Camera{.eye = {0, 0, 9}}}, near_drag(),
                            command::MoveDrag{{.position = {1, 0}}}, command::Play{true}}) {
    dispatcher.dispatch(command);
    play_for(dispatcher, 3);
    CHECK(dispatcher.state() == locked);
  }
  dispatcher.dispatch(command::Set{{{"near", "1"}}});
  CHECK(dispatcher.state().frustum.z_near == 1);
}

TEST_CASE("a glide passes locks, arrives exactly, and is one step of undo however it ends") {
  Dispatcher dispatcher;
  dispatcher.dispatch(command::Load{"near=1&lock=near&sequence=a~b"});
  State slide = dispatcher.state();
  slide.frustum.z_near = 4;
  slide.slide = 2;
  dispatcher.dispatch(command::Glide{slide});
  CHECK(dispatcher.state().slide == 2);
  play_for(dispatcher, 20);
  const double on_the_way = dispatcher.state().frustum.z_near;
  REQUIRE((on_the_way > 1 && on_the_way < 4));

  SECTION("by itself") { play_for(dispatcher, 50); }
  SECTION("by reduced motion") { dispatcher.advance(0, true); }
  SECTION("by a program's change") { dispatcher.dispatch(command::Set{{{"theme", "auto"}}}); }
  SECTION("by a further step, which starts where the figure is") {
    dispatcher.dispatch(command::Glide{slide});
    CHECK(dispatcher.state().frustum.z_near == on_the_way);
    play_for(dispatcher, 50);
  }
  CHECK(dispatcher.state() == slide);
  CHECK_FALSE(dispatcher.in_gesture());
  dispatcher.dispatch(command::Set{{{"lock", ""}}});
  CHECK(undo_steps(dispatcher) == 1);
}

TEST_CASE("the world view follows a glide without a jump") {
  Dispatcher dispatcher;
  dispatcher.dispatch(command::Load{"far=40"});
  State slide = dispatcher.state();
  slide.frustum.z_far = 4;
  const auto reach = [&] {
    return dispatcher.ui_state().framing.observer(dispatcher.state()).half.x;
  };
  const double first = reach();
  dispatcher.dispatch(command::Glide{slide});
  for (int frame = 0; frame < 50; ++frame) {
    const double before = reach();
    dispatcher.advance(16.0 * frame, false);
    REQUIRE(std::abs(reach() / before - 1) < 0.1);
  }
  CHECK(reach() < 0.8 * first);
}

}  // namespace frustum::testing
