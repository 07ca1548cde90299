// Cameras and objects that keep a position and an aim, and make their own matrices: three.js's, and
// raylib's Camera3D. They are records, with their library's names for the fields.
#include "core/math/angles.hpp"
#include "core/program/lens_formula.hpp"
#include "core/program/machine.hpp"
#include "core/text/strings.hpp"

namespace frustum::program {
namespace {

constexpr std::string_view kSceneObject = "scene object", kControls = "controls";

Vector constant_vector(double x, double y, double z) { return {Number{x}, Number{y}, Number{z}}; }

bool is_scene_object(const Value& value) {
  return record_in(value) != nullptr && value.object->type == kSceneObject;
}

const libraries::Function& table_function(std::string_view name) {
  return *libraries::functions_called(name).front();
}

}  // namespace

Object* Machine::new_scene_object(std::string_view type, int line) {
  Object* object = new_object();
  object->is_record = true;
  object->type = kSceneObject;
  object->fields = {{"position", new_vector({})},
                    {"rotation", new_vector({})},
                    {"scale", new_vector(constant_vector(1, 1, 1))},
                    {"up", new_vector(constant_vector(0, 1, 0))},
                    {"(line)", Number{static_cast<double>(line)}}};
  steps_ += 20;
  if (is_any(type, "Mesh Points Line LineSegments Sprite")) meshes_.push_back(object);
  return object;
}

Object* Machine::new_camera(const Matrix& lens, int line) {
  Object* camera = new_scene_object("", line);
  camera->fields["projectionMatrix"] = new_matrix(lens);
  camera->fields["zoom"] = Number{1};
  for (const auto& [name, number] : run_.projections[lens.story.projection].arguments)
    camera->fields[name == "fovy" ? "fov" : name] = number;
  cameras_.push_back(camera);
  return camera;
}

// updateProjectionMatrix: the fields as they are now take the place of the constructor's arguments.
void Machine::update_lens(Object& camera, const Node& node) {
  Matrix* lens = matrix_in(camera.fields["projectionMatrix"]);
  if (lens == nullptr || lens->story.projection < 0) return;
  Projection& projection = run_.projections[lens->story.projection];
  if (projection.function == nullptr || !projection.function->name.ends_with("Camera")) return;
  std::map<std::string_view, Number>& given = projection.arguments;
  for (auto& [name, number] : given)
    number = number_of(camera.fields[name == "fovy" ? "fov" : name]);
  Cells cells = library_cells(projection);
  // Zoom narrows the window about its middle, and the film's offset slides it sideways.
  const Number zoom = number_of(camera.fields["zoom"]);
  for (const int index : {0, 5, 12, 13}) cells[index] = cells[index] * zoom;
  if (camera.fields.contains("filmOffset") && given.contains("aspect")) {
    const Number gauge =
        camera.fields.contains("filmGauge") ? number_of(camera.fields["filmGauge"]) : Number{35};
    cells[8] = cells[0] * number_of(camera.fields["filmOffset"]) /
               (gauge * Number{std::min(given["aspect"].value, 1.0)});
  }
  lens->cells = projection.cells = cells;
  understood(node);
}

// A literal that describes a camera becomes one. Any other comes back as it is.
Object* Machine::adopt_camera(Object* record, std::string_view type, const Node& node) {
  if (const auto field = record->fields.find("type");
      field != record->fields.end() && field->second.is == Value::Is::string)
    type = field->second.node->text.substr(1, field->second.node->text.size() - 2);
  if (is_any(type, "Camera Camera3D") && mentions("raylib CAMERA_PERSPECTIVE BeginMode3D") &&
      !classes_.contains(type)) {
    constexpr std::array kFields = {"position", "target", "up", "fovy", "projection"};
    for (std::size_t i = 0; i < std::min(record->items.size(), kFields.size()); ++i)
      record->fields[kFields[i]] = record->items[i];
    record->is_record = true;
  }
  if (!is_any(type, "PerspectiveCamera OrthographicCamera") || record->type == kSceneObject)
    return record;
  const libraries::Function& function = table_function(type);
  Projection projection{
      .source = node.source, .line = node.line, .function = &function, .toolkit = function.toolkit};
  for (const libraries::Parameter& parameter : function.parameters)
    projection.arguments[parameter.name] = {parameter.preset.value_or(0)};
  Object* camera = new_camera(add_projection(projection), node.line);
  for (const auto& [name, value] : record->fields) {
    if (value.is_number()) camera->fields[name] = value;
  }
  update_lens(*camera, node);
  return camera;
}

// world_from_object: scale, then turn about z, y and x, then move, and then as its parent does.
Matrix Machine::pose_of(Object& object, int depth) {
  const Vector angles = vector_of(object.fields["rotation"]);
  Cells turn = rotation(angles[0], constant_vector(1, 0, 0)) *
               rotation(angles[1], constant_vector(0, 1, 0)) *
               rotation(angles[2], constant_vector(0, 0, 1));
  if (const Matrix* aim = matrix_in(object.fields["(aim)"])) turn = aim->cells * turn;
  Matrix pose{.cells = translation(vector_of(object.fields["position"], "offset")) * turn *
                       scaling(vector_of(object.fields["scale"], "factors")),
              .toolkit = table_function("PerspectiveCamera").toolkit};
  steps_ += 500;
  if (object.parent != nullptr && depth < 8)
    pose.cells = pose_of(*object.parent, depth + 1).cells * pose.cells;
  pose.story.line = static_cast<int>(object.fields["(line)"].number.value);
  return pose;
}

std::optional<Value> Machine::scene_member(Object& object, const Node& node) {
  if (object.type != kSceneObject) return std::nullopt;
  if (is_any(node.text, "position rotation"))
    object.fields["(line)"] = Number{static_cast<double>(node.line)};
  if (is_any(node.text, "quaternion matrixAutoUpdate"))
    doubt(object.fields[node.text == "quaternion" ? "rotation" : "position"], node);
  if (!is_any(node.text, "matrix matrixWorld matrixWorldInverse")) return std::nullopt;
  Matrix pose = pose_of(object);
  if (object.fields.contains("projectionMatrix"))
    pose.story = {.line = node.line,
                  .sense = Story::Sense::pose,
                  .pose_evidence = node.source,
                  .pose = PoseName::surely};
  return new_matrix(node.text == "matrixWorldInverse" ? inverse_of(pose, node) : pose);
}

std::optional<Value> Machine::call_scene_graph(const Invocation& call) {
  const int line = call.node.line;
  const auto aim = [&](Object& object, const Vector& target) {
    // three.js nudges a direction that would give no answer. A camera looks down its −z.
    Vector direction = target - vector_of(object.fields["position"], "offset");
    const Vector up = vector_of(object.fields["up"], "up");
    if (length(direction).value == 0) direction[2].value = -1;
    if (length(cross(direction, up)).value == 0)
      direction[up[2].value == 0 ? 2 : 0].value -= 1e-4 * length(direction).value;
    const bool is_camera = object.fields.contains("projectionMatrix");
    object.fields["(aim)"] =
        new_matrix({.cells = transposed(looking({}, direction, up, !is_camera))});
    object.fields["rotation"] = new_vector({});
    if (object.parent != nullptr && numbers_of(pose_of(*object.parent).cells) != Mat4(1))
      doubt(object.fields["rotation"], call.node);
  };
  if (call.name == "BeginMode3D" && call.size() == 1 && record_in(call.arguments[0]) != nullptr) {
    std::map<std::string_view, Value>& camera = call.arguments[0].object->fields;
    const libraries::Function& function = table_function("MatrixPerspective");
    if (has_any(camera["projection"].name, "ORTHO")) return std::nullopt;
    Projection projection{.source = call.node.source,
                          .line = line,
                          .function = &function,
                          .toolkit = function.toolkit};
    projection.arguments = {{"fovy", number_of(camera["fovy"], 45) * Number{to_radians(1)}},
                            {"aspect", number_of(unknown("GetScreenWidth()")) /
                                           number_of(unknown("GetScreenHeight()"))},
                            {"near", number_of(unknown("RL_CULL_DISTANCE_NEAR"), 0.01)},
                            {"far", number_of(unknown("RL_CULL_DISTANCE_FAR"), 1000)}};
    Matrix lens = add_projection(projection);
    const Vector eye = vector_of(camera["position"], "eye");
    Matrix view = look_at(eye, vector_of(camera["target"], "target") - eye,
                          vector_of(camera["up"], "up"), false, line);
    run_.draws.push_back(
        {"the camera", line, {factors_of(lens)[0], factors_of(view)[0]}, false, true});
    return Value();
  }
  if (!in(syntax::kJavaScript)) return std::nullopt;
  if (is_any(call.name, "Mesh Points Line LineSegments Sprite Group Object3D Scene") &&
      !mentions("BABYLON"))
    return new_scene_object(call.name, line);
  if (call.name.ends_with("Controls") && call.size() > 0 && is_scene_object(call.arguments[0]) &&
      has_any(call.name, "Orbit Trackball Map")) {
    // These turn the camera to their target at once.
    Object* controls = new_object();
    *controls = {.fields = {{"target", new_vector({})}},
                 .is_record = true,
                 .type = kControls,
                 .parent = call.arguments[0].object};
    aim(*controls->parent, {});
    return controls;
  }
  if (Object* controls = record_in(call.owner);
      controls != nullptr && controls->type == kControls && call.name == "update") {
    aim(*controls->parent, vector_of(controls->fields["target"], "target"));
    return Value();
  }
  if (call.name == "render" && call.size() == 2 && is_scene_object(call.arguments[1])) {
    cameras_.insert(cameras_.begin(), call.arguments[1].object);
    steps_ += static_cast<int>(cameras_.size());
    return Value();
  }
  if (!is_scene_object(call.owner)) return std::nullopt;
  Object& object = *call.owner.object;
  if (call.name == "lookAt" && call.size() > 0) {
    aim(object,
        vector_of(call.size() == 1 ? call.arguments[0] : new_list(call.arguments), "target"));
  } else if (call.name == "updateProjectionMatrix") {
    update_lens(object, call.node);
  } else if (call.name == "add") {
    for (const Value& child : call.arguments) {
      if (is_scene_object(child)) child.object->parent = &object;
    }
  } else if (is_any(call.name, "rotateX rotateY rotateZ translateX translateY translateZ") &&
             call.size() == 1) {
    Vector axis;
    axis[call.name.back() - 'X'].value = 1;
    Object alone{.fields = object.fields};
    alone.fields["position"] = new_vector({});
    alone.fields["scale"] = new_vector(constant_vector(1, 1, 1));
    const Cells turn = pose_of(alone).cells;
    const Number amount = number_of(call.arguments[0], 0);
    if (call.name.starts_with("rotate")) {
      object.fields["(aim)"] = new_matrix({.cells = turn * rotation(amount, axis)});
      object.fields["rotation"] = new_vector({});
    } else {
      const auto move =
          turn * std::array{axis[0] * -amount, axis[1] * -amount, axis[2] * -amount, Number{}};
      object.fields["position"] =
          new_vector(vector_of(object.fields["position"]) - Vector{move[0], move[1], move[2]});
    }
  } else if (!starts_with_any(call.name, "update get traverse to")) {
    doubt(object.fields["position"], call.node);
  }
  return call.owner;
}

void Machine::draw_scene() {
  if (cameras_.empty()) return;
  Object& camera = *cameras_.front();
  Matrix* lens = matrix_in(camera.fields["projectionMatrix"]);
  Matrix view = pose_of(camera);
  const bool is_placed = numbers_of(view.cells) != Mat4(1);
  // With no mesh, a product that the program makes itself says more than the camera alone.
  if (lens == nullptr || (meshes_.empty() && (!is_placed || !run_.products.empty()))) return;
  view.cells = inverted(view.cells);
  view.story = {.name = "the camera",
                .line = view.story.line,
                .role = Role::view,
                .sense = Story::Sense::view};
  const std::vector<const Factor*> factors = {factors_of(*lens)[0], factors_of(view)[0]};
  if (meshes_.empty()) run_.draws.push_back({"the scene", view.story.line, factors, false, true});
  for (std::size_t i = 0; i < std::min<std::size_t>(meshes_.size(), 32); ++i) {
    Matrix model = pose_of(*meshes_[i]);
    model.story.name = "the mesh";
    model.story.role = Role::model;
    run_.draws.push_back({"the scene",
                          model.story.line,
                          {factors[0], factors[1], factors_of(model)[0]},
                          false,
                          true});
  }
}

}  // namespace frustum::program
