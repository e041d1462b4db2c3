file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
  examples/*.json sandbox/*.json scenarios/*.json migrations/*.sql guards/*.sql icons/*.svg *.qss openapi.json
  payloads.dict)

# An object library, because a linker drops resources from a static one that nothing refers to.
add_library(billhook_resources OBJECT)
target_link_libraries(billhook_resources PRIVATE Qt6::Core)
set_target_properties(billhook_resources PROPERTIES UNITY_BUILD OFF)
qt_add_resources(billhook_resources files PREFIX / FILES ${files})

# The manual, which only the console holds.
file(GLOB pages CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
add_library(billhook_manual OBJECT)
target_link_libraries(billhook_manual PRIVATE Qt6::Core)
set_target_properties(billhook_manual PROPERTIES UNITY_BUILD OFF)
qt_add_resources(billhook_manual manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${pages})
