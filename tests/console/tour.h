#pragma once

#include "tests/console/console.h"

namespace billhook::test {

/// Sees each stop once it has loaded: its name, and the window or the dialog in front of it.
using AtStop = std::function<void(const QString& name, QWidget& shown)>;

/// Goes through every page and report of a filled workspace, each kind of pane, and each fix that is on
/// offer.
void tour(const Console& console, const AtStop& atStop);

/// The texts of buttons, labels, tabs and table headings that do not have the room they need.
QStringList cutOffIn(const QWidget& shown);

} // namespace billhook::test
