#pragma once

#include <QComboBox>

namespace billhook::ui {

/// Lists UTC, and then every place's time zone. An item's data is its IANA name.
QComboBox* zoneChoice(const QString& name);

} // namespace billhook::ui
