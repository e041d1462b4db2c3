#include "ui/widgets/pill.h"

#include "ui/theme/colors.h"

#include <QApplication>
#include <QPainter>

namespace billhook::ui {
namespace {

constexpr int pillHeight = 19;
constexpr int pillPadding = 8;
constexpr int widestPill = 160;

QFont pillFont()
{
    QFont font = QApplication::font();
    font.setPixelSize(11);
    font.setWeight(QFont::Medium);
    return font;
}

} // namespace

int pillWidth(const Badge& badge)
{
    return std::min(QFontMetrics(pillFont()).horizontalAdvance(badge.text) + 2 * pillPadding + 1, widestPill);
}

void paintPill(QPainter& painter, const QRect& area, const Badge& badge)
{
    const QRect pill(area.left(), area.top() + (area.height() - pillHeight) / 2,
                     std::min(pillWidth(badge), area.width()), pillHeight);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(backgroundOf(badge.tone));
    painter.drawRoundedRect(pill, pillHeight / 2.0, pillHeight / 2.0);
    painter.setFont(pillFont());
    painter.setPen(foregroundOf(badge.tone));
    painter.drawText(
        pill, Qt::AlignCenter,
        painter.fontMetrics().elidedText(badge.text, Qt::ElideRight, pill.width() - pillPadding));
    painter.restore();
}

void Pill::setBadge(const Badge& badge)
{
    m_badge = badge;
    setAccessibleName(badge.text);
    setFixedSize(badge.text.isEmpty() ? QSize(0, 0) : QSize(pillWidth(badge), pillHeight));
    update();
}

void Pill::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    paintPill(painter, rect(), m_badge);
}

} // namespace billhook::ui
