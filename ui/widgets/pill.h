#pragma once

#include "ui/theme/tones.h"

#include <QWidget>

namespace billhook::ui {

int pillWidth(const Badge& badge);
/// Paints the pill at the left of `area`, centred vertically.
void paintPill(QPainter& painter, const QRect& area, const Badge& badge);

class Pill : public QWidget {
public:
    /// The pill is hidden if the badge has no text.
    void setBadge(const Badge& badge);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Badge m_badge;
};

} // namespace billhook::ui
