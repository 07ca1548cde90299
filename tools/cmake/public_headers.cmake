# The headers that a user of the core may include, as docs/packages.md lists them. Any other header
# is internal. A header that has been released stays here.
function(frustum_lab_public folder)
  list(TRANSFORM ARGN REPLACE "(.+)" "core/${folder}/\\1.hpp")
  set(public_headers ${public_headers} ${ARGN} PARENT_SCOPE)
endfunction()

set(public_headers "")
frustum_lab_public(code calls code dialects)
frustum_lab_public(inspect adoption anatomy arithmetic finding inspect intrinsics measure numeral
  paste pasted_call reading scan)
frustum_lab_public(lesson checking constructions expression quantity vocabulary)
frustum_lab_public(math angles fraction polygon rect rounding types)
frustum_lab_public(projection camera convention depth entries formula matrices morph pipeline
  vanishing volume)
frustum_lab_public(scene camera_moves color faces framing handles observer pictures plane_moves
  scene scene_builder scene_id shadows traced_point visibility)
frustum_lab_public(state assignment derived link parameters session state summary validation
  values)
frustum_lab_public(text digits json numbers strings)
