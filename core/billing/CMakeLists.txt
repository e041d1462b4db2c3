billhook_target(billhook_billing
  SOURCES
    access.cpp app_proposal.cpp apps.cpp apps_edit.cpp apps_file.cpp arrears.cpp audit_entry.cpp catalog.cpp
    customer_records.cpp differences.cpp features.cpp findings.cpp holdings.cpp json_path.cpp kind_info.cpp
    mrr.cpp objects.cpp
    offers.cpp order.cpp ownership.cpp plan_item.cpp price_lookup.cpp refunds.cpp repeats.cpp review.cpp
    selling.cpp subscription_state.cpp terms.cpp user_rows.cpp users_table.cpp valuation.cpp
    version_chain.cpp version_content.cpp version_order.cpp
    words/finding_words.cpp words/reasons.cpp words/timeline.cpp words/verdict.cpp words/words.cpp
  USES billhook_base)
