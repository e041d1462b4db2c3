#pragma once

#include "ui/theme/tones.h"

#include <QWidget>

namespace billhook::ui {

int pillWidth(const Badge& badge);
/// At the left of `area`, and centred in its height.
void paintPill(QPainter& painter, const QRect& area, const Badge& badge);

class Pill : public QWidget {
public:
    /// It hides when the badge has no text.
    void setBadge(const Badge& badge);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Badge m_badge;
};

} // namespace billhook::ui
