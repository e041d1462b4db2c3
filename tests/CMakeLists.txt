find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

# Optimising the tests' own code would take far longer than it saves. The product under test is optimised.
set(unoptimised -O0 -U_FORTIFY_SOURCE)
billhook_precompiled(billhook_test_headers OPTIONS ${unoptimised} USES Qt6::Network Qt6::Test
  HEADERS ${CORE_HEADERS} <QProcess> <QTcpSocket> <QTemporaryDir> <QTest>)
billhook_precompiled(billhook_gui_test_headers OPTIONS ${unoptimised} USES Qt6::Network Qt6::Test Qt6::Widgets
  HEADERS ${GUI_HEADERS} <QProcess> <QTcpSocket> <QTemporaryDir> <QTest>)

billhook_target(billhook_test_support PRECOMPILED billhook_test_headers
  SOURCES
    support/cli_process.cpp support/crew.cpp support/handler.cpp support/http_client.cpp support/office.cpp
    support/offline_stripe.cpp support/paths.cpp support/postgres.cpp support/proxy.cpp support/quill.cpp
    support/scratch.cpp support/search.cpp support/small_business.cpp support/story.cpp support/stripe_json.cpp
    support/suite.cpp support/warnings.cpp
  USES billhook_api billhook_support billhook_upkeep Qt6::Test
  HIDES PkgConfig::zstd)
# Only this file knows the clone's path, so that ccache can share the others between clones.
set_source_files_properties(support/paths.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_DEFINITIONS "BILLHOOK_SOURCE=\"${PROJECT_SOURCE_DIR}\";BILLHOOK_CLI=\"$<TARGET_FILE:billhook-cli>\"")
billhook_target(with-postgres PROGRAM SOURCES support/with_postgres.cpp HIDES billhook_test_support)
billhook_target(console-bench PROGRAM PRECOMPILED billhook_gui_headers
  SOURCES bench/console_bench.cpp HIDES billhook_ui Qt6::Test)
billhook_target(order-histories PROGRAM PRECOMPILED billhook_test_headers
  SOURCES bench/order_histories_main.cpp engine/order_histories.cpp HIDES billhook_test_support)
billhook_target(billhook_test_console PRECOMPILED billhook_gui_test_headers
  SOURCES console/console.cpp console/input.cpp console/tour.cpp USES billhook_test_support billhook_ui)
billhook_target(screenshots PROGRAM PRECOMPILED billhook_gui_test_headers
  SOURCES console/screenshots.cpp HIDES billhook_test_console)
set_target_properties(with-postgres console-bench order-histories screenshots
  PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# billhook_test(NAME ALSO-ON-POSTGRES COMMAND...)
function(billhook_test name also)
  add_test(NAME ${name} COMMAND ${ARGN})
  if(also)
    add_test(NAME ${name}.postgresql COMMAND with-postgres ${ARGN})
    list(APPEND name ${name}.postgresql)
  endif()
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT BILLHOOK_CLI=$<TARGET_FILE:billhook-cli>)
endfunction()

add_subdirectory(fuzz)

# One program for each area, and one test for each of its files, which is named as the file is.
# Those under ON_BOTH run a second time, on PostgreSQL and encrypted.
function(billhook_tests area)
  cmake_parse_arguments(PARSE_ARGV 1 arg "GUI" "" "TESTS;ON_BOTH;HELPERS;USES;INSIDE")
  list(APPEND arg_TESTS ${arg_ON_BOTH})
  list(TRANSFORM arg_TESTS REPLACE "(.+)" "${area}/\\1_test.cpp" OUTPUT_VARIABLE sources)
  list(TRANSFORM arg_HELPERS PREPEND ${area}/)
  set(headers billhook_test_headers)
  if(arg_GUI)
    set(headers billhook_gui_test_headers)
  endif()
  billhook_target(${area}-tests PROGRAM MOC PRECOMPILED ${headers}
    SOURCES support/main.cpp ${sources} ${arg_HELPERS} HIDES billhook_test_support ${arg_USES})
  set_target_properties(${area}-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  foreach(test IN LISTS arg_TESTS)
    set(also NO)
    if(test IN_LIST arg_ON_BOTH)
      set(also YES)
    endif()
    billhook_test(${area}.${test} ${also} ${arg_INSIDE} $<TARGET_FILE:${area}-tests> ${test})
  endforeach()
endfunction()

set(desktop ${CMAKE_CURRENT_SOURCE_DIR}/support/private-desktop)
billhook_tests(rules TESTS access_setup apps_file catalogues env_file json_size log money plan_and_refunds price_lookup signature
  ON_BOTH limits)
billhook_tests(engine TESTS migration workspace ON_BOTH crowds dashboard_exports histories import journal listing
  long_lists ownership payments properties shortcuts user_keys
  HELPERS access_histories.cpp arrears_histories.cpp mirror_histories.cpp order_histories.cpp
          plan_histories.cpp purchase_histories.cpp random_history.cpp unpaid_histories.cpp
  USES rapidcheck)
billhook_tests(server TESTS completion floods http_limits keychain languages ON_BOTH api command_line failures webhook
  INSIDE ${desktop})
billhook_tests(stripe TESTS client demo sandbox ON_BOTH doctor gaps new_kinds overview setup sync INSIDE ${desktop})
billhook_tests(fixes TESTS answers dates discounts exercise given_up no_apps one_off pooler reasons unpaid
  ON_BOTH customer_details drift findings payments plans repeats safety users_file users_table
          batches price_migration
  INSIDE ${desktop})
billhook_tests(tickets TESTS invoice_files replies ON_BOTH documents filters HELPERS ../trust/marked.cpp
  INSIDE ${desktop})
billhook_tests(workbench TESTS weather ON_BOTH forwarding inspect resend scenarios INSIDE ${desktop})
billhook_tests(finance ON_BOTH business exports false_figures oddities review sums HELPERS figures.cpp INSIDE ${desktop})
billhook_tests(trust TESTS disk encryption formats outage roles team ON_BOTH backup faults purge stuck
  HELPERS load.cpp marked.cpp INSIDE ${desktop})
billhook_tests(console GUI
  TESTS access_setup apps_page connect customer_page detail_pane events every_control finance findings_page first_start fixing
        forwarding_page invoice_filters links live_window manual safekeeping shell support_story tables time_zone
        customer_fixes fix_forms many_fixes saving_documents table_filters translated workbench workspaces
  USES billhook_test_console INSIDE ${desktop})
foreach(area engine server stripe fixes tickets workbench finance trust console)
  add_dependencies(${area}-tests billhook-cli)
endforeach()
add_dependencies(console-tests billhook)

# The built programs, against Stripe's own package and against Node's own tokens, signatures and HTTP.
set(node_test ${CMAKE_CURRENT_SOURCE_DIR}/sdk/node --test --test-reporter=spec)
foreach(test api_apps api_buyers api_callers api_checkout api_conventions api_plans api_servers api_usage)
  billhook_test(sdk.${test} YES ${node_test} ${test}.test.ts)
endforeach()
foreach(test browser check_handler client types versions)
  billhook_test(sdk.${test} NO ${node_test} ${test}.test.ts)
endforeach()
billhook_test(sdk.other_programs NO $<TARGET_FILE:with-postgres> ${node_test} other_programs.test.ts)
# These are long, so they start first and no core waits for them at the end.
set_tests_properties(console.translated engine.properties finance.sums finance.sums.postgresql sdk.browser
  sdk.check_handler sdk.types sdk.versions stripe.demo stripe.sync stripe.sync.postgresql PROPERTIES COST 1000)
