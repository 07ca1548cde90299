#include "core/state/locks.hpp"

#include "core/inspect/adoption.hpp"
#include "core/scene/plane_moves.hpp"
#include "core/state/derived.hpp"
#include "core/state/name_lists.hpp"
#include "tests/core/states.hpp"

namespace frustum::testing {
namespace {

Session session_at(std::string_view link) {
  Session session;
  REQUIRE(session.load(link).empty());
  return session;
}

std::optional<Problem> type_in(Session& session, const char* key, const char* text) {
  return session.edit(apply_assignments(session.state(), std::array{Assignment{key, text}}).state);
}

std::string all_keys_but(std::string_view free) {
  std::string lock = "&lock=";
  for (const Parameter& parameter : parameters()) {
    if (parameter.key != free) lock.append(parameter.key) += ",";
  }
  return lock;
}

}  // namespace

TEST_CASE("a side that is locked in the fovy form stays when six planes are loaded") {
  Session session = session_at("fovy=90&aspect=1.5&near=2&lock=left");
  CHECK(adopt_reading(session, "left=-5&right=1&bottom=-1&top=1&near=3&far=13"));
  CHECK(session.state().frustum == Volume{-3, 1, -1, 1, 3, 13});
}

TEST_CASE("an edit that would move a number locked in another form is refused by name") {
  const auto [link, key, text, locked] =
      GENERATE(table<const char*, const char*, const char*, const char*>({
          {"fovy=40&aspect=1.5&lock=left", "aspect", "2", "left"},
          {"fovy=40&aspect=1.5&lock=top", "near", "1", "top"},
          {"fovy=40&aspect=1.5&lock=left,fovy", "aspect", "2", "left"},
          {"lock=fovy", "top", "2", "fovy"},
          {"lock=fovy", "near", "2", "fovy"},
          {"lock=aspect", "right", "3", "aspect"},
      }));
  Session session = session_at(link);
  CHECK(type_in(session, key, text).value().key == locked);
  CHECK(session.state() == state_from(link));
}

TEST_CASE("an edit that leaves the locked number where it is goes through") {
  Session lens = session_at("fovy=40&aspect=1.5&lock=top");
  CHECK_FALSE(type_in(lens, "aspect", "2"));
  CHECK(lens.state().lens == Lens{40, 2});

  Session planes = session_at("lock=fovy");
  CHECK_FALSE(planes.edit(with_plane_at(planes.state(), Kind::perspective, Plane::z_near, 1.5)));
  CHECK(planes.state().frustum == Volume{-0.75, 0.75, -0.5, 0.5, 1.5, 13});
}

TEST_CASE("no given matrix gets past a lock on the frustum") {
  const std::string key = GENERATE("left", "top", "fovy", "aspect", "near", "far");
  Session session = session_at("lock=" + key);
  CHECK(adopt_reading(session, "matrix=2,0,0,0,0,3,0,0,0.3,0.2,-1.1,-2,0,0,-1,0"));
  CHECK_FALSE(session.state().matrix);
}

TEST_CASE("a locked depth range holds through a change of API") {
  Session session = session_at("lock=depth");
  session.edit(with_api(session.state(), Api::direct3d));
  CHECK(convention_of(session.state()).depth == DepthRange::minus_one_to_one);
  CHECK(convention_of(session.state()).axes == Axes::lh);
}

TEST_CASE("locking every key but one leaves that one free") {
  const auto [form, key, text] = GENERATE(table<std::string, const char*, const char*>({
      {"v=1", "near", "2"},
      {"v=1", "top", "2"},
      {"v=1", "api", "direct3d"},
      {"fovy=40&aspect=1.5", "near", "2"},
      {"fovy=40&aspect=1.5", "fovy", "60"},
  }));
  Session session = session_at(form + all_keys_but(key));
  const State wanted = apply_assignments(session.state(), std::array{Assignment{key, text}}).state;
  CHECK_FALSE(type_in(session, key, text));
  CHECK(session.state() == wanted);
}

TEST_CASE("locks reach any number of parameters") {
  const std::vector rows{0, 52, 53, 63, 64, 105, 106, 500};
  const Parameter& lock = *find_parameter("lock");
  State state;
  lock.set(state, value_of_places(rows));
  CHECK(places_in(lock.get(state)) == rows);

  for (const Parameter& locked : parameters()) {
    const State one = state_from(write_link(state_from("lock=" + std::string(locked.key))));
    for (const Parameter& other : parameters())
      REQUIRE(is_locked(one, other.key) == (other.key == locked.key));
  }
}

}  // namespace frustum::testing
