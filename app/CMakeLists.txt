add_compile_definitions(BILLHOOK_VERSION="${PROJECT_VERSION}")

billhook_target(billhook-cli PROGRAM
  SOURCES
    cli/command_context.cpp cli/command_line.cpp cli/completion.cpp cli/interrupt.cpp cli/invocation.cpp
    cli/main.cpp cli/man_page.cpp cli/serving.cpp cli/terminal.cpp
    cli/commands/access.cpp cli/commands/apps.cpp cli/commands/backup.cpp cli/commands/check_handler.cpp
    cli/commands/doctor.cpp cli/commands/exercise.cpp cli/commands/export.cpp cli/commands/filter.cpp
    cli/commands/forward.cpp cli/commands/import.cpp cli/commands/import_env.cpp cli/commands/init.cpp
    cli/commands/key.cpp cli/commands/list.cpp cli/commands/price.cpp cli/commands/queue.cpp
    cli/commands/rebuild.cpp cli/commands/reconcile.cpp cli/commands/reply.cpp cli/commands/report.cpp
    cli/commands/resend.cpp cli/commands/review.cpp cli/commands/row_filters.cpp cli/commands/sandbox.cpp
    cli/commands/save.cpp cli/commands/scenario.cpp cli/commands/scenario_options.cpp cli/commands/serve.cpp
    cli/commands/show.cpp cli/commands/sync.cpp cli/commands/team.cpp cli/commands/token.cpp
    cli/commands/users.cpp
    cli/commands/fixes/fix.cpp cli/commands/fixes/fix_batch.cpp cli/commands/fixes/fixing.cpp
    cli/commands/fixes/migrate_price.cpp
  HIDES billhook_api billhook_exercise billhook_support billhook_upkeep CLI11::CLI11)
# CLI11 is slow to compile, so no other file waits for it.
set_source_files_properties(cli/command_line.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

billhook_target(billhook PROGRAM PRECOMPILED billhook_gui_headers SOURCES console/main.cpp HIDES billhook_ui)
