#pragma once

#include "app/cli/command_line.h"
#include "base/months.h"
#include "queries/findings.h"
#include "store/listing/listing.h"
#include <QTimeZone>

namespace billhook::cli {

// Which rows `list` and `export` take.

/// The options that select rows. The first is the positional `KIND`.
QList<Option> rowOptions();
Option zoneOption();

/// Empty for findings, which are not a store::Table.
std::optional<store::Query> queryOf(const Invocation& call);
FindingFilter findingFilterOf(const Invocation& call);

QString currencyOf(const Invocation& call);
QTimeZone zoneOf(const Invocation& call);
std::optional<Month> monthOf(const Invocation& call);

} // namespace billhook::cli
