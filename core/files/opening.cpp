#include "core/files/opening.hpp"

#include <algorithm>
#include <cmath>

#include "core/files/drawn_scene.hpp"
#include "core/files/formats.hpp"
#include "core/math/rounding.hpp"
#include "core/text/strings.hpp"

namespace frustum::files {
namespace {

// Of the progress bar. The rest is for making links and thinning.
constexpr double kShareOfReading = 0.85;

// A job that is done in one step.
Job once(const std::function<void()>& work) {
  return {[work] { return work(), 1.0; }, 1};
}

Json texts_as_json(std::span<const std::string> texts) {
  Json list = Json::array();
  for (const std::string& text : texts) list.push(text);
  return list;
}

}  // namespace

Opening::Opening(std::optional<double> width, std::optional<double> height) {
  reading_.width = width;
  reading_.height = height;
}

bool Opening::announce(std::string_view name, double size) {
  if (first_name_.empty()) first_name_ = name;
  if (!is_worth_reading(name)) return false;
  announced_bytes_ += size;
  if (announced_bytes_ > kMostBytes) {
    reading_.refuse(name, fill("brings the files to {} MB, and the limit is {} MB",
                               {with_commas(std::ceil(announced_bytes_ / kMegabyte)),
                                std::to_string(kMostBytes / kMegabyte)}));
  }
  return !reading_.refused;
}

void Opening::add(std::string name, std::string bytes) {
  reading_.files.push_back({std::move(name), std::move(bytes)});
}

double Opening::step() {
  std::deque<Job>& jobs = reading_.jobs;
  if (phase_ == Phase::waiting) {
    phase_ = Phase::reading;
    queue_readers(reading_);
  } else if (phase_ == Phase::reading && jobs.empty()) {
    phase_ = Phase::finishing;
    finished_weight_ = 0;
    queue_last_jobs();
  }
  if (reading_.refused || jobs.empty()) return 1;

  // It leaves the queue while it runs, since it may add to it.
  Job job = std::move(jobs.front());
  jobs.pop_front();
  const double share = std::min(job.advance(), 1.0);
  const double done = finished_weight_ + share * job.weight;
  double all = finished_weight_ + job.weight + 1;
  for (const Job& waiting : jobs) all += waiting.weight;
  if (share < 1) {
    jobs.push_front(std::move(job));
  } else {
    finished_weight_ += job.weight;
  }
  // More work may have come to light, but a bar that goes back looks broken.
  const double reached = phase_ == Phase::reading
                             ? kShareOfReading * done / std::max(all, announced_bytes_)
                             : kShareOfReading + (1 - kShareOfReading) * done / all;
  progress_ = std::max(progress_, reached);
  return reading_.refused ? 1 : progress_;
}

void Opening::queue_last_jobs() {
  reading_.jobs = {once([this] {
                     if (!reading_.files.empty()) first_name_ = reading_.files.front().name;
                     settle_cameras(reading_);
                     drop_unplaceable(reading_);
                     check_something_was_found();
                   }),
                   once([this] {
                     reading_.files.clear();
                     survey_ = survey_of(reading_);
                     drawn_.origin = survey_.subject.centre();
                     triangle_count_ = reading_.indices.size() / 3;
                   }),
                   {[this] { return link_some_cameras(); }, 2},
                   once([this] { draw_points(reading_, drawn_); }),
                   once([this] { draw_mesh(reading_, drawn_); }),
                   once([this] { add_draft(reading_, drawn_); }),
                   once([this] { finish_scene(); })};
}

void Opening::check_something_was_found() {
  // Each file kept within the limits, but together they may not.
  reading_.has_room(first_name_, static_cast<double>(reading_.points.size()), kMostPoints,
                    "points");
  reading_.has_room(first_name_, static_cast<double>(reading_.indices.size()) / 3, kMostTriangles,
                    "triangles");
  if (!reading_.cameras.empty() || !reading_.points.empty() || !reading_.indices.empty()) {
    // Points alone are not what one opens a reconstruction for.
    const bool lost_every_camera = reading_.cameras.empty() && !reading_.problems.empty();
    reading_.refused = reading_.refused || lost_every_camera;
    return;
  }
  const std::string extension = extension_of(first_name_);
  if (!reading_.problems.empty()) {
    reading_.refused = true;
  } else if (first_name_.empty()) {
    reading_.refuse("", "No files were given");
  } else if (extension == "bin" || extension == "mtl") {
    reading_.refuse_for_lack(
        first_name_,
        "belongs to another file: open it together with its glTF, OBJ or COLMAP model");
  } else if (extension == "zip" || extension == "gz" || extension == "tar" || extension == "7z") {
    reading_.refuse(first_name_, "is an archive: unpack it, and open the folder");
  } else {
    reading_.refuse(first_name_,
                    fill("holds no camera, mesh or points that can be read. The formats are {}",
                         {kKnownFormats}));
  }
}

double Opening::link_some_cameras() {
  constexpr std::size_t kCamerasPerStep = 16;
  const std::vector<FileCamera>& found = reading_.cameras;
  for (const std::size_t stop = std::min(found.size(), linked_ + kCamerasPerStep); linked_ < stop;
       ++linked_) {
    std::optional<OpenedCamera> camera = link_camera(reading_, found[linked_], survey_);
    if (!camera) continue;
    drawn_.cameras.push_back(outline_of(found[linked_]));
    scene_.links.push_back(camera->link);
    cameras_.push_back(std::move(*camera));
  }
  if (linked_ < found.size())
    return static_cast<double>(linked_) / static_cast<double>(found.size());
  reading_.refused = cameras_.empty() && !found.empty();
  return 1;
}

void Opening::finish_scene() {
  // Light falls over the shoulder of whoever sees the scene first.
  const Vec3 back = reading_.cameras.empty() ? Vec3(0.1, -0.6, 0.6) * (1.0 - survey_.up)
                                             : Vec3(reading_.cameras[0].world_from_camera[2]);
  const Vec3 light = 1.2 * survey_.up + 0.8 * back + 0.5 * glm::cross(back, survey_.up);
  drawn_.toward_light = glm::normalize(light);
  if (survey_.sample.empty()) draw_stand_in(reading_, survey_, drawn_);

  // A point worth tracing is one of the scene's own: the one nearest to a corner of the subject.
  const Vec3 wanted = survey_.subject.greatest;
  const auto nearer = [&wanted](const Vec3& a, const Vec3& b) {
    return glm::length(a - wanted) < glm::length(b - wanted);
  };
  const auto landmark = std::min_element(survey_.sample.begin(), survey_.sample.end(), nearer);
  const double size = round_to_digits(glm::length(survey_.scene.greatest - survey_.scene.least), 2);
  scene_.facts = {.subject = survey_.subject,
                  .landmark = landmark != survey_.sample.end() ? *landmark : wanted,
                  .centre = survey_.scene.centre(),
                  .found_size = size,
                  .size = size,
                  .up = survey_.up};
  if (scene_.links.empty()) scene_.links.push_back(overview_link(survey_));
  scene_.data = std::make_shared<const SceneData>(std::move(drawn_));
}

Json Opening::report() const {
  Json problems = Json::array();
  for (const FileProblem& problem : reading_.problems) {
    problems.push(Json::object().set("file", problem.file).set("message", trim(problem.message)));
  }
  Json result = Json::object().set("problems", problems).set("opened", succeeded());
  if (!succeeded()) return result.set("lacksCompanion", reading_.lacks_companion);

  Json cameras = Json::array();
  for (const OpenedCamera& camera : cameras_) {
    cameras.push(Json::object()
                     .set("name", camera.name)
                     .set("width", camera.size.x)
                     .set("height", camera.size.y)
                     .set("link", camera.link)
                     .set("notes", texts_as_json(camera.notes)));
  }
  return result.set("cameras", cameras)
      .set("notes", texts_as_json(reading_.notes))
      .set("points", static_cast<double>(reading_.points.size()))
      .set("triangles", static_cast<double>(triangle_count_))
      .set("up", scene_.facts.up)
      .set("size", scene_.facts.size)
      .set("lacksSize", reading_.lacks_size);
}

}  // namespace frustum::files
