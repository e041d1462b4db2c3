find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

add_compile_definitions(BILLHOOK_EXAMPLES="${PROJECT_SOURCE_DIR}/resources/examples"
                        BILLHOOK_CLI="$<TARGET_FILE:billhook-cli>")

billhook_target(billhook_test_support
  SOURCES support/cli_process.cpp support/handler.cpp support/http_client.cpp support/ledger.cpp
          support/office.cpp support/offline_stripe.cpp support/postgres.cpp support/proxy.cpp support/scratch.cpp
          support/story.cpp support/stripe_json.cpp support/suite.cpp
  USES billhook_api billhook_finance Qt6::Test)

# One program for each area, and one test for each of its files, which is named as the file is.
function(billhook_tests area)
  cmake_parse_arguments(PARSE_ARGV 1 arg "GUI" "" "TESTS;HELPERS;USES;INSIDE")
  list(TRANSFORM arg_TESTS REPLACE "(.+)" "${area}/\\1_test.cpp" OUTPUT_VARIABLE sources)
  list(TRANSFORM arg_HELPERS PREPEND ${area}/)
  if(arg_GUI)
    set(gui GUI)
  endif()
  billhook_target(${area}-tests PROGRAM MOC ${gui} SOURCES support/main.cpp ${sources} ${arg_HELPERS}
    HIDES billhook_test_support ${arg_USES})
  set_target_properties(${area}-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  foreach(test IN LISTS arg_TESTS)
    add_test(NAME ${area}.${test} COMMAND ${arg_INSIDE} $<TARGET_FILE:${area}-tests> ${test})
    set_tests_properties(${area}.${test} PROPERTIES TIMEOUT 600)
  endforeach()
endfunction()

set(desktop ${CMAKE_CURRENT_SOURCE_DIR}/support/private-desktop)
billhook_tests(rules TESTS apps_file env_file limits money price_lookup signature)
billhook_tests(engine TESTS histories import journal listing migration ownership properties workspace
  HELPERS access_histories.cpp arrears_histories.cpp mirror_histories.cpp order_histories.cpp random_history.cpp
  USES rapidcheck)
billhook_tests(server TESTS api command_line http_limits keychain webhook INSIDE ${desktop})
billhook_tests(stripe TESTS client demo gaps sandbox setup sync INSIDE ${desktop})
billhook_tests(fixes TESTS drift findings payments plans safety users_file users_table INSIDE ${desktop})
billhook_tests(workbench TESTS forwarding inspect resend scenarios weather INSIDE ${desktop})
billhook_tests(finance TESTS exports ledger oddities review sums HELPERS figures.cpp INSIDE ${desktop})
billhook_tests(console GUI
  TESTS apps_page connect detail_pane events finance first_start fixing live_window support_story tables workbench
        workspaces
  HELPERS console.cpp USES billhook_ui INSIDE ${desktop})
foreach(area server stripe fixes workbench finance console)
  add_dependencies(${area}-tests billhook-cli)
endforeach()

# The built programs, against Stripe's own package and against Node's own tokens, signatures and HTTP.
foreach(test api_apps api_callers api_checkout api_conventions api_usage check_handler lifecycle types)
  add_test(NAME sdk.${test} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/sdk/node --test --test-reporter=spec ${test}.test.ts)
  set_tests_properties(sdk.${test} PROPERTIES TIMEOUT 600 ENVIRONMENT BILLHOOK_CLI=$<TARGET_FILE:billhook-cli>)
endforeach()
