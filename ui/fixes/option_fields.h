#pragma once

#include "fixes/fix.h"

#include <QLineEdit>
#include <QListWidget>

// The fields of a fix's form that Qt does not have.
namespace billhook::ui {

/// A day, typed or picked from a calendar. Unlike a QDateEdit, it can be empty.
class DayField : public QLineEdit {
    Q_OBJECT
public:
    DayField();

private:
    void openCalendar();
};

/// Choices with a tick for each. It is as tall as they are, up to a few rows.
class TickList : public QListWidget {
    Q_OBJECT
public:
    TickList();

    /// Ticks the first choice. A list that has choices keeps them.
    void offer(const Choices& choices);
    QStringList ticked() const;

signals:
    void ticksChanged();
};

} // namespace billhook::ui
