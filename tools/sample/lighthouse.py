"""Makes the sample in web/host/sample/: a mesh, a COLMAP model of cameras round it, and a picture
that Blender renders through the first of them. The files are committed, so no build runs this.

    blender -b --factory-startup -noaudio --python-exit-code 1 -P tools/sample/lighthouse.py
"""

import math
from pathlib import Path

import bpy
from mathutils import Matrix, Vector

FOLDER = Path(__file__).resolve().parents[2] / "web/host/sample"
WIDTH, HEIGHT, FOCAL, CX, CY = 720, 480, 620, 372, 228
ROSE, STONE, GOLD, AQUA = (240, 112, 127), (239, 228, 208), (247, 197, 72), (92, 200, 215)
LEAF, SLATE = (147, 199, 99), (120, 132, 156)

vertices, colors, faces = [], [], []


def add_cone(centre, sides, bottom, top, color, turn=0):
    """A cut cone about a vertical axis. `bottom` and `top` are each a height and a radius."""
    first = len(vertices)
    for height, radius in (bottom, top):
        for i in range(sides):
            angle = turn + 2 * math.pi * i / sides
            x, y = centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)
            vertices.append((round(x, 2), round(y, 2), height))
            colors.append(color)
    for i in range(sides):
        after = (i + 1) % sides
        faces.append([first + i, first + after, first + sides + after, first + sides + i])
    faces.append([first + sides + i for i in range(sides)])


# Metres, with z up, as Blender has it.
add_cone((0, 0), 9, (0, 7.5), (1, 6.6), SLATE)
add_cone((0, 0), 9, (1, 6.6), (1.3, 6), LEAF)
for band in range(4):
    low, high = (1.3 + 1.7 * band, 1.7 - 0.15 * band), (3 + 1.7 * band, 1.55 - 0.15 * band)
    add_cone((-1.5, 1), 10, low, high, STONE if band % 2 else ROSE)
add_cone((-1.5, 1), 10, (8.1, 1.5), (8.35, 1.5), SLATE)
add_cone((-1.5, 1), 10, (8.35, 0.8), (9.4, 0.8), GOLD)
add_cone((-1.5, 1), 10, (9.4, 1.1), (10.3, 0.05), ROSE)
add_cone((2.5, -1), 4, (1.3, 2), (3.1, 2), STONE, math.pi / 4)
add_cone((2.5, -1), 4, (3.1, 2.4), (4.5, 0.05), AQUA, math.pi / 4)

FOLDER.joinpath("lighthouse.ply").write_text(
    f"ply\nformat ascii 1.0\nelement vertex {len(vertices)}\n"
    + "".join(f"property float {name}\n" for name in "xyz")
    + "".join(f"property uchar {name}\n" for name in ("red", "green", "blue"))
    + f"element face {len(faces)}\nproperty list uchar int vertex_indices\nend_header\n"
    + "".join(" ".join(f"{n:g}" for n in (*v, *c)) + "\n" for v, c in zip(vertices, colors))
    + "".join(" ".join(map(str, (len(face), *face))) + "\n" for face in faces)
)

poses, images = [], "# IMAGE_ID QW QX QY QZ TX TY TZ CAMERA_ID NAME\n"
for i in range(12):
    angle = math.radians(-75 + 30 * i)
    eye = Vector((19 * math.cos(angle), 19 * math.sin(angle), 8 + 2.5 * math.sin(1.7 * i)))
    turn = (Vector((0, 0, 4.4)) - eye).to_track_quat("-Z", "Y")
    poses.append(Matrix.Translation(eye) @ turn.to_matrix().to_4x4())
    # COLMAP stores the inverse, with the camera's y and z reversed.
    view = Matrix.Diagonal((1, -1, -1, 1)) @ poses[-1].inverted()
    numbers = " ".join(f"{n:.7f}" for n in (*view.to_quaternion(), *view.translation))
    images += f"{i + 1} {numbers} 1 view_{i + 1:02}.jpg\n\n"
FOLDER.joinpath("images.txt").write_text(images)
FOLDER.joinpath("cameras.txt").write_text(f"1 SIMPLE_PINHOLE {WIDTH} {HEIGHT} {FOCAL} {CX} {CY}\n")


def add_object(name, points, polygons, tints):
    mesh = bpy.data.meshes.new(name)
    mesh.from_pydata(points, [], polygons)
    palette = sorted(set(tints))
    for tint in palette:
        material = bpy.data.materials.new(name)
        material.diffuse_color = (*((part / 255) ** 2.2 for part in tint), 1)
        material.roughness = 0.9
        mesh.materials.append(material)
    for polygon in mesh.polygons:
        polygon.material_index = palette.index(tints[polygon.vertices[0]])
    scene.collection.objects.link(bpy.data.objects.new(name, mesh))


scene = bpy.context.scene
bpy.data.objects.remove(bpy.data.objects["Cube"])
add_object("Lighthouse", vertices, faces, colors)
corners = [(-900, -900, 0), (900, -900, 0), (900, 900, 0), (-900, 900, 0)]
add_object("Sea", corners, [[0, 1, 2, 3]], [(52, 110, 160)] * 4)
sun = bpy.data.objects["Light"]
sun.data.type, sun.rotation_euler = "SUN", (0.9, 0, -0.7)
sun.data.energy, sun.data.angle = 3, 0.05
scene.world.node_tree.nodes["Background"].inputs[0].default_value = (0.5, 0.66, 0.85, 1)

scene.camera.matrix_world = poses[0]
lens = scene.camera.data
lens.lens, lens.clip_end = FOCAL * lens.sensor_width / WIDTH, 2000
lens.shift_x, lens.shift_y = (WIDTH / 2 - CX) / WIDTH, (CY - HEIGHT / 2) / WIDTH
scene.render.engine = "CYCLES"
scene.cycles.samples, scene.cycles.use_denoising, scene.cycles.max_bounces = 24, False, 1
scene.view_settings.view_transform = "Standard"
scene.render.resolution_x, scene.render.resolution_y = WIDTH, HEIGHT
scene.render.image_settings.file_format, scene.render.image_settings.quality = "JPEG", 65
scene.render.filepath = str(FOLDER / "view_01.jpg")
bpy.ops.render.render(write_still=True)
