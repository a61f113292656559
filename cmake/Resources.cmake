# Gathers what the program reads at run time into share/cmcgen, beside the executable.

set(resource_folder ${PROJECT_BINARY_DIR}/share/cmcgen)
set(CMCGEN_FONT_FOLDER /usr/share/fonts/truetype/lato CACHE PATH "Where the faces of fonts/faces.txt are")

file(GLOB_RECURSE resource_files CONFIGURE_DEPENDS templates/* fonts/* budgets/worked/*)
file(STRINGS fonts/faces.txt faces REGEX "^[^#]")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS fonts/faces.txt)
list(TRANSFORM faces PREPEND ${CMCGEN_FONT_FOLDER}/)

# The list changes when a file is removed, which the files' own dates cannot show.
file(CONFIGURE OUTPUT resources.list CONTENT "${resource_files}")

add_custom_command(
  OUTPUT resources.stamp
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${resource_folder}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/templates ${resource_folder}/templates
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/budgets/worked ${resource_folder}/worked
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/fonts ${resource_folder}/fonts
  COMMAND ${CMAKE_COMMAND} -E copy ${faces} ${resource_folder}/fonts
  COMMAND ${CMAKE_COMMAND} -E touch resources.stamp
  DEPENDS ${resource_files} ${faces} ${PROJECT_BINARY_DIR}/resources.list
  COMMENT "Gathering templates and fonts")
add_custom_target(resources DEPENDS resources.stamp)
