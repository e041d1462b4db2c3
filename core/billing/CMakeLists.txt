billhook_target(billhook_billing
  SOURCES
    access.cpp apps.cpp apps_edit.cpp apps_file.cpp arrears.cpp audit_entry.cpp catalog.cpp
    clearing.cpp customer_records.cpp differences.cpp features.cpp findings.cpp holdings.cpp invoiced_terms.cpp
    json_path.cpp kind_info.cpp lookup_keys.cpp mrr.cpp objects.cpp offers.cpp order.cpp ownership.cpp
    plan_item.cpp price_lookup.cpp pricing.cpp purchases.cpp refunds.cpp repeats.cpp review.cpp selling.cpp
    subscription_state.cpp terms.cpp tier_choice.cpp unpaid.cpp user_rows.cpp users_table.cpp valuation.cpp
    version_chain.cpp version_content.cpp version_order.cpp
    setup/account_survey.cpp setup/proposal.cpp setup/setup_apps.cpp setup/setup_effect.cpp
    words/finding_words.cpp words/reasons.cpp words/timeline.cpp words/verdict.cpp words/words.cpp
  USES billhook_base)
