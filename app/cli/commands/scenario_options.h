#pragma once

#include "app/cli/command_line.h"
#include "workbench/weather.h"

namespace billhook::cli {

// What `scenario run` and `check-handler` share.

Option scenariosOption();
QList<Option> playingOptions();

workbench::Weather weatherOf(const Invocation& call);
std::optional<quint16> sandboxPortOf(const Invocation& call);

} // namespace billhook::cli
