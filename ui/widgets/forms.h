#pragma once

#include <QFormLayout>
#include <QLineEdit>

namespace billhook::ui {

/// Labels beside fields, spaced the same on every page.
QFormLayout* formLayout(QWidget* filled = nullptr);

/// `name` is for tests to find it by, and `example` shows while it is empty.
QLineEdit* textField(const QString& name, const QString& label, const QString& example);
/// Adds a line to a form, and returns its field.
QLineEdit* addTextField(QFormLayout& form, const QString& name, const QString& label, const QString& example);

} // namespace billhook::ui
