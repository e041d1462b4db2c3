#pragma once

#include "app/cli/command_line.h"
#include "base/months.h"
#include "queries/filter.h"
#include "queries/findings.h"

namespace billhook::cli {

// Which rows `list` and `export` take.

/// The options that select rows. The first is the positional `KIND`.
QList<Option> rowOptions();
/// Those of them that a saved filter can hold.
QList<Option> termOptions();
Option zoneOption();
QStringList tableNames();

Filter filterOf(Invocation& call, store::Table table);
/// Empty for findings, which are not a store::Table.
std::optional<store::Query> queryOf(Invocation& call);
FindingFilter findingFilterOf(const Invocation& call);

QString currencyOf(const Invocation& call);
QTimeZone zoneOf(const Invocation& call);
std::optional<Month> monthOf(const Invocation& call);

} // namespace billhook::cli
