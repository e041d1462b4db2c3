#pragma once

#include <QWidget>

namespace billhook::ui {

/// Says what will happen, and calls `act` if the user chooses `verb` over Cancel.
void confirm(QWidget* parent, const QString& consequence, const QString& verb,
             const std::function<void()>& act);

} // namespace billhook::ui
