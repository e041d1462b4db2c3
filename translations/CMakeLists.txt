# English needs only its plurals. `./dev translations` adds new texts to each.
set(catalogues billhook_de.ts billhook_en.ts billhook_vi.ts)
set_source_files_properties(${catalogues} PROPERTIES OUTPUT_LOCATION ${CMAKE_CURRENT_BINARY_DIR})
qt_add_translation(compiled ${catalogues} OPTIONS -silent)

add_library(billhook_translations OBJECT)
target_link_libraries(billhook_translations PRIVATE Qt6::Core)
set_target_properties(billhook_translations PROPERTIES UNITY_BUILD OFF)
qt_add_resources(billhook_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
