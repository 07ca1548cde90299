// Files that the tools themselves wrote, with the pixels on which those tools put some points.
// recorded/cases.json says how each was made.
#include "core/files/syntax/document.hpp"
#include "core/text/strings.hpp"
#include "tests/files/support.hpp"

using namespace frustum;
using namespace frustum::testing;
using files::Node;

namespace {

const Node& cases() {
  static const Node root = files::parse_json(recorded("cases.json").bytes).root;
  REQUIRE(root.children.size() >= 24);
  return root;
}

std::vector<File> files_of(const Node& each) {
  std::vector<File> given;
  for (const Node& path : each["files"].children) given.push_back(recorded(path.text));
  return given;
}

void check_case(const Node& each, const std::vector<File>& given) {
  INFO(each["name"].text);
  const Opened opening =
      open_cleanly(given, each["options"]["width"].number(), each["options"]["height"].number());
  REQUIRE(opening->cameras().size() == each["cameras"].children.size());
  for (std::size_t i = 0; i < opening->cameras().size(); ++i) {
    const files::OpenedCamera& camera = opening->cameras()[i];
    const Node& expected = each["cameras"].at(i);
    INFO(camera.link);
    if (expected["name"]) CHECK(camera.name == expected["name"].text);
    CHECK(camera.size == Vec2(expected["width"].value, expected["height"].value));
    CHECK((joined(camera.notes).find("distortion") != std::string::npos) ==
          (each["distorted"].value == 1));
    for (const Node& point : expected["points"].children) {
      const std::vector<double> world = point["world"].numbers();
      const std::vector<double> pixel = point["pixel"].numbers();
      const Vec3 place(world[0], world[1], world[2]);
      CHECK(glm::length(pixel_in(camera, place) - Vec2(pixel[0], pixel[1])) < 0.01);
      CHECK(traced_by(camera.link, place).inside);
    }
  }
}

bool is_text(const File& file) {
  return !file.name.ends_with(".bin") && !file.name.ends_with(".glb");
}

std::string as_utf16(std::string_view ascii, bool big_endian) {
  std::string wide;
  for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

std::string with_comment(const File& file) {
  const std::string& text = file.bytes;
  const std::size_t line = text.find('\n') + 1;
  if (text.starts_with('<')) return text.substr(0, line) + "<!-- mine -->\n" + text.substr(line);
  if (text.starts_with('{') || text.starts_with('[')) return "// mine\n/* and\nmore */" + text;
  return "# mine\n" + text + "\n# the end\n";
}

}  // namespace

TEST_CASE("a world point lands within 0.01 px of where the file's own tool puts it") {
  for (const Node& each : cases().children) check_case(each, files_of(each));
}

TEST_CASE("files read the same however they were saved") {
  using Change = std::function<void(File&)>;
  const std::vector<Change> changes = {
      [](File& file) { file.bytes = "\xEF\xBB\xBF" + file.bytes; },
      [](File& file) {
        file.bytes = "\xFF\xFE" + as_utf16(replace_all(file.bytes, "\n", "\r\n"), false);
      },
      [](File& file) { file.bytes = "\xFE\xFF" + as_utf16(file.bytes, true); },
      [](File& file) { file.bytes = as_utf16(file.bytes, false); },
      [](File& file) { file.bytes = replace_all(file.bytes, "\n", "\r"); },
      [](File& file) { file.bytes = std::string(trim(file.bytes)); },
      [](File& file) { file.bytes = "```text\n" + file.bytes + "\n```\n"; },
      [](File& file) { file.bytes = with_comment(file); }};
  for (const Node& each : cases().children) {
    for (std::size_t i = 0; i < changes.size(); ++i) {
      CAPTURE(i);
      std::vector<File> given = files_of(each);
      for (File& file : given) {
        if (is_text(file)) changes[i](file);
      }
      check_case(each, given);
    }
  }
}

TEST_CASE("order, capitals, folders and other files do not matter") {
  for (const Node& each : cases().children) {
    std::vector<File> given = files_of(each);
    std::reverse(given.begin(), given.end());
    for (File& file : given) {
      for (char& c : file.name) c = static_cast<char>(std::toupper(c));
      file.name = "My scan/sparse/0/" + file.name;
    }
    for (const char* other :
         {"database.db", "images/a.JPG", ".DS_Store", "notes.txt", "config.yml"}) {
      given.push_back({std::string("My scan/") + other, "[not: what we read"});
    }
    check_case(each, given);
  }
}

TEST_CASE("pasted text reads as its file does") {
  for (const Node& each : cases().children) {
    const std::vector<File> given = files_of(each);
    if (!is_text(given[0])) continue;
    File paste{"Pasted text"};
    for (const File& file : given) paste.bytes += file.bytes;
    check_case(each, {paste});
  }
}

TEST_CASE("a file that is cut off is refused by name") {
  for (const Node& each : cases().children) {
    for (std::size_t cut = 0; cut < each["files"].children.size(); ++cut) {
      for (const double share : {0.3, 0.55, 0.8}) {
        std::vector<File> given = files_of(each);
        File& file = given[cut];
        file.bytes.resize(static_cast<std::size_t>(share * static_cast<double>(file.bytes.size())));
        CAPTURE(each["name"].text, file.name, file.bytes.substr(file.bytes.size() - 30));
        CHECK_THAT(refusal_of(given), ContainsSubstring(file.name));
      }
    }
  }
}

TEST_CASE("damage anywhere gives a refusal or valid links, and never a crash") {
  Random random(7);
  for (const Node& each : cases().children) {
    for (int round = 0; round < 40; ++round) {
      std::vector<File> given = files_of(each);
      std::string& bytes = given[random.below(given.size())].bytes;
      for (int i = random.below(3); i >= 0; --i) {
        const std::size_t at = random.below(bytes.size());
        bytes[at] = random.coin() ? "0123456789-e.,[]{}:\n"[random.below(20)]
                                  : static_cast<char>(random.below(256));
      }
      const Opened opening = open_all(given);
      REQUIRE((opening->succeeded() || !opening->reading().problems.empty()));
      for (const files::OpenedCamera& camera : opening->cameras()) state_from(camera.link);
    }
  }
}
