billhook_precompiled(billhook_gui_headers USES Qt6::Widgets HEADERS ${GUI_HEADERS})

billhook_target(billhook_ui MOC PRECOMPILED billhook_gui_headers
  SOURCES
    apps/app_form.cpp apps/app_secret_card.cpp apps/features_editor.cpp apps/price_trial.cpp
    apps/product_rows.cpp apps/rows_editor.cpp apps/setup_dialog.cpp apps/users_table_card.cpp
    customer/attention_list.cpp customer/customer_figures.cpp customer/customer_heading.cpp
    customer/customer_page.cpp customer/customer_side_panel.cpp customer/customer_tabs.cpp
    customer/plan_cards.cpp
    details/action_sheet.cpp details/customer_sheet.cpp details/detail_pane.cpp details/dispute_actions.cpp
    details/event_sheet.cpp details/invoice_sheet.cpp details/json_tree.cpp details/payment_sheet.cpp
    details/sheet.cpp details/sheet_html.cpp details/subscription_sheet.cpp
    dialogs/confirm.cpp dialogs/connect_dialog.cpp dialogs/file_dialogs.cpp
    finance/business_tiles.cpp finance/chart_view.cpp finance/figure_table.cpp finance/invoice_filters.cpp
    finance/invoice_totals.cpp finance/report_view.cpp finance/review_actions.cpp finance/scope_bar.cpp
    fixes/action_bar.cpp fixes/action_dialog.cpp fixes/confirm_box.cpp fixes/finding_actions.cpp
    fixes/finding_delegate.cpp fixes/findings_tree.cpp fixes/fix_dialog.cpp fixes/fix_menus.cpp
    fixes/migration_dialog.cpp fixes/option_fields.cpp fixes/option_form.cpp fixes/outcome_notice.cpp
    fixes/preview_html.cpp fixes/table_fixes.cpp
    manual/manual_view.cpp manual/manual_window.cpp
    pages/account_settings.cpp pages/apps.cpp pages/audit.cpp pages/customers.cpp pages/data_settings.cpp
    pages/disputes.cpp pages/events.cpp pages/findings.cpp pages/forwarding.cpp pages/handler_check.cpp
    pages/invoices.cpp pages/listener_settings.cpp pages/overview.cpp pages/pages.cpp pages/payments.cpp
    pages/refusals.cpp pages/reports.cpp pages/sandbox.cpp pages/settings.cpp pages/shared_columns.cpp
    pages/subscriptions.cpp pages/welcome.cpp
    shell/background_tasks.cpp shell/banners.cpp shell/copy_link.cpp shell/launcher.cpp shell/link_socket.cpp
    shell/listener_control.cpp shell/main_window.cpp shell/navigation.cpp shell/notice_bar.cpp shell/page.h
    shell/search_box.cpp shell/session.cpp shell/shortcuts.cpp shell/sidebar.cpp shell/sidebar_group.cpp
    shell/status_bar.cpp shell/workspace_switcher.cpp
    support/document_actions.cpp support/queue_tiles.cpp
    tables/cell.cpp tables/cell_delegate.cpp tables/cell_table.cpp tables/column_widths.cpp
    tables/columns_menu.cpp tables/filter_area.cpp tables/filter_bar.cpp tables/filter_dialogs.cpp
    tables/filter_menu.cpp tables/filter_pills.cpp tables/table_export.cpp tables/table_filter.cpp
    tables/table_memory.cpp tables/table_model.cpp tables/table_page.cpp tables/table_selection.cpp
    tables/table_view.cpp
    theme/colors.cpp theme/icons.cpp theme/theme.cpp theme/tones.cpp
    widgets/banner.cpp widgets/card_column.cpp widgets/controls.cpp widgets/forms.cpp widgets/overlay.cpp
    widgets/pill.cpp widgets/placeholder.cpp widgets/progress_indicator.cpp widgets/rich_text.cpp
    widgets/tile.cpp widgets/wrapping_row.cpp widgets/zone_choice.cpp
    workbench/choices.cpp workbench/event_actions.cpp workbench/event_filters.cpp workbench/resend_dialog.cpp
    workbench/scenario_card.cpp
  USES billhook_api billhook_support billhook_upkeep Qt6::Charts Qt6::Network Qt6::Widgets
  HIDES Qt6::Svg)
target_link_libraries(billhook_ui INTERFACE $<TARGET_OBJECTS:billhook_manual>)
add_dependencies(billhook_ui billhook_manual)
