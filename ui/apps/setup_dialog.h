#pragma once

#include "ui/shell/session.h"

class QPushButton;

namespace billhook::ui {

class CardColumn;

/// Opens the dialog that proposes apps and tiers for the products that no app sells yet.
QPushButton* setUpAccessButton(Session& session, const char* role);

/// Says what apps are for, and offers the ways to get them.
void addAccessCard(CardColumn& cards, Session& session);

} // namespace billhook::ui
