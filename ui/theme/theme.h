#pragma once

#include "base/names.h"

#include <QFont>

namespace billhook::ui {

enum class Appearance { System, Light, Dark };

/// Restyles the whole application, also while its windows are open.
void applyTheme(Appearance appearance);
bool isDark();

/// For ids and JSON.
QFont codeFont();

} // namespace billhook::ui

template <>
struct billhook::Names<billhook::ui::Appearance> {
    static constexpr std::array all{"system", "light", "dark"};
};
