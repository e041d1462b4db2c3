#pragma once

#include "queries/filter.h"
#include "ui/shell/session.h"

// Neither blocks: each opens its dialog, and acts if that is accepted.
namespace billhook::ui {

/// Asks for a first and a last day, beginning with those of `period`, and gives the name of the new period.
void askForDays(QWidget* parent, Instant now, const QTimeZone& zone, const QString& title,
                const QString& period, const std::function<void(const QString&)>& choose);

void askToSaveFilter(QWidget* parent, Session& session, const Filter& filter,
                     const std::function<void()>& saved);

} // namespace billhook::ui
