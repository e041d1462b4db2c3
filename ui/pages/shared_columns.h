#pragma once

#include "ui/tables/cell.h"

// The columns that more than one table has.
namespace billhook::ui {

Column idColumn();
Column nameColumn(const QString& title);
Column emailColumn();
Column createdColumn(const QString& title);

// The columns below are for customers and subscriptions only.
Column appColumn();
Column userColumn();
Column tierColumn();
Column productColumn();
Column accessColumn();
Column planPriceColumn();
Column intervalColumn();
Column periodEndColumn();

} // namespace billhook::ui
