// Where a glTF file's bytes come from: its own binary chunk, base64 in its text, or another of the
// files that were given. cgltf's own loader is never called, since it would open paths.
#include <cstdlib>
#include <cstring>

#include "core/files/meshes/gltf.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

void use_bytes(Gltf& gltf, cgltf_buffer& buffer, std::string_view bytes, std::string_view owner) {
  if (bytes.size() < buffer.size) {
    gltf.reading.refuse(owner, fill("is cut off: a buffer should have {} bytes, and has {}",
                                    {with_commas(static_cast<double>(buffer.size)),
                                     with_commas(static_cast<double>(bytes.size()))}));
  }
  // cgltf only reads it, and does not free it.
  buffer.data = const_cast<char*>(bytes.data());
}

Job base64_job(const std::shared_ptr<Gltf>& gltf, cgltf_buffer& buffer, std::string_view text) {
  const auto advance = [gltf, &buffer, text, &bytes = gltf->decoded.emplace_back()] {
    // Four characters hold three bytes, so each slice starts on a whole character.
    const std::size_t held = std::min<std::size_t>(buffer.size, text.size() * 3 / 4);
    const std::size_t count = std::min(3 * kBytesPerStep, held - bytes.size());
    const cgltf_options options{};
    void* slice = nullptr;
    if (count > 0 && cgltf_load_buffer_base64(&options, count, text.data() + bytes.size() / 3 * 4,
                                              &slice) != cgltf_result_success) {
      return gltf->reading.refuse(gltf->file.name, "is cut off or damaged: a buffer is not base64");
    }
    bytes.reserve(held);
    if (count > 0) bytes.append(static_cast<const char*>(slice), count);
    std::free(slice);
    if (bytes.size() < held) return static_cast<double>(bytes.size()) / static_cast<double>(held);
    use_bytes(*gltf, buffer, bytes, gltf->file.name);
    return 1.0;
  };
  return {advance, static_cast<double>(text.size())};
}

void attach_companion(Gltf& gltf, cgltf_buffer& buffer) {
  std::string path = buffer.uri;
  path.resize(cgltf_decode_string(path.data()));
  path.resize(cgltf_decode_uri(path.data()));
  if (const File* file = gltf.reading.companion(gltf.file, path)) {
    return use_bytes(gltf, buffer, file->bytes, file->name);
  }
  const bool is_address = path.find("://") != std::string::npos || path.starts_with("//");
  gltf.reading.refuse_for_lack(
      gltf.file.name,
      fill(is_address ? "keeps its buffer {} at a URL, and a URL is never fetched. Save that file, "
                        "and open the two together"
                      : "needs its buffer {}. Open the two together",
           {quote(leaf_of(path))}));
}

// In doubles, since the sums of a damaged file can overflow cgltf's own check.
bool lies_within(const cgltf_buffer_view* view, cgltf_size offset, cgltf_size count,
                 cgltf_size stride, cgltf_size each) {
  if (view == nullptr) return true;
  const auto real = [](cgltf_size size) { return static_cast<double>(size); };
  return view->buffer->data != nullptr && count > 0 &&
         real(view->offset) + real(view->size) <= real(view->buffer->size) &&
         real(offset) + (real(count) - 1) * real(stride) + real(each) <= real(view->size);
}

bool is_sound(const cgltf_accessor& accessor) {
  const cgltf_size each = cgltf_calc_size(accessor.type, accessor.component_type);
  const cgltf_size component = cgltf_component_size(accessor.component_type);
  // The specification asks for aligned numbers, and cgltf relies on it.
  const auto is_aligned = [](const cgltf_buffer_view* view, cgltf_size offset, cgltf_size size) {
    return view == nullptr || (size > 0 && (view->offset + offset) % size == 0);
  };
  if (each == 0 || accessor.stride % component != 0) return false;
  if (!is_aligned(accessor.buffer_view, accessor.offset, component) ||
      !lies_within(accessor.buffer_view, accessor.offset, accessor.count, accessor.stride, each)) {
    return false;
  }
  const cgltf_accessor_sparse& sparse = accessor.sparse;
  const cgltf_size index = cgltf_component_size(sparse.indices_component_type);
  return accessor.is_sparse == 0 ||
         (is_aligned(sparse.indices_buffer_view, sparse.indices_byte_offset, index) &&
          is_aligned(sparse.values_buffer_view, sparse.values_byte_offset, component) &&
          lies_within(sparse.indices_buffer_view, sparse.indices_byte_offset, sparse.count, index,
                      index) &&
          lies_within(sparse.values_buffer_view, sparse.values_byte_offset, sparse.count,
                      accessor.stride, each));
}

bool is_too_deep(const cgltf_node& node) {
  // A circle of nodes ends here too.
  int depth = 0;
  for (const cgltf_node* link = &node; link != nullptr; link = link->parent) {
    if (++depth > 8 * kDeepestNesting) return true;
  }
  return false;
}

}  // namespace

void attach_gltf_buffers(const std::shared_ptr<Gltf>& gltf, std::vector<Job>& jobs) {
  const cgltf_data& data = *gltf->data;
  for (cgltf_buffer& buffer : std::span(data.buffers, data.buffers_count)) {
    if (buffer.uri == nullptr) {
      use_bytes(*gltf, buffer, {static_cast<const char*>(data.bin), data.bin_size},
                gltf->file.name);
    } else if (std::strncmp(buffer.uri, "data:", 5) == 0) {
      // JSON may write base64's slash as \/.
      if (std::strchr(buffer.uri, '\\') != nullptr) cgltf_decode_string(buffer.uri);
      const std::string_view uri = buffer.uri;
      jobs.push_back(base64_job(gltf, buffer, uri.substr(uri.find(',') + 1)));
    } else {
      attach_companion(*gltf, buffer);
    }
  }
}

bool check_gltf_ranges(Gltf& gltf) {
  cgltf_data& data = *gltf.data;
  for (std::size_t i = 0; i < data.accessors_count; ++i) {
    if (is_sound(data.accessors[i])) continue;
    gltf.reading.refuse(
        gltf.file.name,
        fill("is damaged: accessor {} announces {} entries, which its buffer cannot hold",
             {std::to_string(i), with_commas(gltf.root["accessors"].at(i)["count"].value)}));
    return false;
  }
  if (std::any_of(data.nodes, data.nodes + data.nodes_count, is_too_deep) ||
      cgltf_validate(&data) != cgltf_result_success) {
    gltf.reading.refuse(gltf.file.name,
                        "is not valid glTF: its nodes form a circle, or a mesh's "
                        "indices and attributes do not fit together");
  }
  return !gltf.reading.refused;
}

}  // namespace frustum::files
