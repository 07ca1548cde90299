#include "core/scene/file_scene.hpp"

#include <cassert>
#include <cstring>
#include <type_traits>

namespace frustum {
namespace {

// Both directions name the fields through this, so they cannot fall out of step.
template <typename Channel, typename Data, typename File>
void carry_fields(Channel& channel, Data& data, File& file) {
  channel.value(file.facts);
  channel.value(data.origin);
  channel.value(data.toward_light);
  channel.list(data.subject.vertices);
  channel.list(data.subject.indices);
  channel.list(data.draft_indices);
  channel.list(data.points);
  channel.list(data.cameras);
  channel.size(file.links);
  for (auto& link : file.links) channel.list(link);
}

struct Packer {
  std::vector<std::byte> bytes;

  void copy(const void* from, std::size_t count) {
    const auto* start = static_cast<const std::byte*>(from);
    bytes.insert(bytes.end(), start, start + count);
  }
  template <typename Plain>
  void value(const Plain& plain) {
    static_assert(std::is_trivially_copyable_v<Plain>);
    copy(&plain, sizeof plain);
  }
  void size(const auto& items) { value(items.size()); }
  void list(const auto& items) {
    size(items);
    copy(items.data(), items.size() * sizeof items[0]);
  }
};

struct Unpacker {
  std::span<const std::byte> bytes;

  void copy(void* to, std::size_t count) {
    assert(count <= bytes.size());
    if (count > 0) std::memcpy(to, bytes.data(), count);
    bytes = bytes.subspan(count);
  }
  void value(auto& plain) { copy(&plain, sizeof plain); }
  void size(auto& items) {
    std::size_t count = 0;
    value(count);
    items.resize(count);
  }
  void list(auto& items) {
    size(items);
    copy(items.data(), items.size() * sizeof items[0]);
  }
};

}  // namespace

FileScene& opened_file() {
  thread_local FileScene scene;
  return scene;
}

Underlay& underlay() {
  thread_local Underlay laid;
  return laid;
}

std::vector<std::byte> packed(const FileScene& scene) {
  Packer packer;
  carry_fields(packer, *scene.data, scene);
  return std::move(packer.bytes);
}

FileScene unpacked_scene(std::span<const std::byte> bytes) {
  Unpacker unpacker{bytes};
  SceneData data;
  FileScene scene;
  carry_fields(unpacker, data, scene);
  scene.data = share_scene(std::move(data));
  return scene;
}

}  // namespace frustum
