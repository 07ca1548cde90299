include(FetchContent)

# The repository and the tag of each library. tools/setup.sh pins the same versions.
set(FRUSTUM_LAB_glm https://github.com/g-truc/glm.git 0.9.9.8)
set(FRUSTUM_LAB_imgui https://github.com/ocornut/imgui.git v1.90.1)
set(FRUSTUM_LAB_catch2 https://github.com/catchorg/Catch2.git v3.7.1)
set(FRUSTUM_LAB_yyjson https://github.com/ibireme/yyjson.git 0.10.0)
set(FRUSTUM_LAB_libyaml https://github.com/yaml/libyaml.git 0.2.5)
set(FRUSTUM_LAB_pugixml https://github.com/zeux/pugixml.git v1.14)
set(FRUSTUM_LAB_tinyobjloader https://github.com/tinyobjloader/tinyobjloader.git v2.0.0rc13)
set(FRUSTUM_LAB_meshoptimizer https://github.com/zeux/meshoptimizer.git v0.22)

# Sets <name>_SOURCE_DIR. A library is fetched by the folder that needs it, so a user of the core
# gets GLM alone. A copy that ./run has left in its cache saves the download.
function(frustum_lab_fetch name)
  list(GET FRUSTUM_LAB_${name} 0 repository)
  list(GET FRUSTUM_LAB_${name} 1 tag)

  set(cache "$ENV{XDG_CACHE_HOME}")
  if(NOT cache)
    set(cache "$ENV{HOME}/.cache")
  endif()
  string(REPLACE v "" version ${tag})
  # Debian spells a release candidate with a tilde.
  string(REPLACE rc ~rc version ${version})
  file(GLOB cached "${cache}/frustum-lab/${name}-${version}*")

  # FetchContent's names are shared by a whole build, and the first to declare one wins. Under the
  # plain name, a project that fetches its own copy of the library would get ours.
  set(content frustum_lab_${name})
  string(TOUPPER FETCHCONTENT_SOURCE_DIR_${content} own_setting)
  string(TOUPPER FETCHCONTENT_SOURCE_DIR_${name} plain_setting)
  if(NOT ${own_setting} AND ${plain_setting})
    set(${own_setting} "${${plain_setting}}")
  elseif(NOT ${own_setting} AND cached)
    list(GET cached 0 ${own_setting})
  endif()

  # SOURCE_SUBDIR keeps the library's own CMake project out of the build.
  FetchContent_Declare(${content}
    GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(${content})
  set(${name}_SOURCE_DIR "${${content}_SOURCE_DIR}" PARENT_SCOPE)
endfunction()
