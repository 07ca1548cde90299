"""Runs what Code wrote, and asks the tool itself where it puts some points.

Reads a JSON list of { text, points } from the first file, and writes a list of pixels for each, from
the image's top left corner, to the second. Under Blender it uses Blender, and otherwise OpenCV.
"""

import json
import sys


def in_blender(text, points):
    import bpy
    from bpy_extras.object_utils import world_to_camera_view
    from mathutils import Vector

    exec(text, {})
    scene = bpy.context.scene
    width, height = scene.render.resolution_x, scene.render.resolution_y
    places = [world_to_camera_view(scene, scene.camera, Vector(point)) for point in points]
    return [[place.x * width, (1 - place.y) * height] for place in places]


def in_opencv(text, points):
    import cv2
    import numpy as np

    names = {}
    exec(text, names)
    arguments = [names[name] for name in ("rvec", "tvec", "K", "dist")]
    pixels, _ = cv2.projectPoints(np.array(points, dtype=float), *arguments)
    return (pixels.reshape(-1, 2) + 0.5).tolist()


project = in_blender if "bpy" in sys.modules else in_opencv
with open(sys.argv[-2], encoding="utf-8") as questions:
    answers = [project(each["text"], each["points"]) for each in json.load(questions)]
with open(sys.argv[-1], "w", encoding="utf-8") as output:
    json.dump(answers, output)
