#include "ui/widgets/banner.h"

#include "ui/theme/colors.h"
#include "ui/widgets/controls.h"

#include <QHBoxLayout>
#include <QPainter>

namespace billhook::ui {

Banner::Banner(const QString& name) : m_text(new RichText(name))
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(13, 11, 13, 11);
    layout->addWidget(m_text);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();
}

void Banner::setNotice(const Notice& notice)
{
    Html html = Html::tag("<div style='font-weight:600'>%1</div>", Html::text(notice.headline));
    for (const QString& line : notice.lines)
        html += Html::tag("<div style='margin-top:4px; line-height:115%'>%1</div>", Html::withLinks(line));
    m_tone = notice.tone;
    m_text->setContent(html);
    m_text->setAccessibleName(notice.headline);
    setVisible(!notice.headline.isEmpty());
    update();
}

void Banner::addButton(QAction* action)
{
    QToolButton* button = iconButton(action);
    layout()->addWidget(button);
    layout()->setAlignment(button, Qt::AlignTop);
}

void Banner::paintEvent(QPaintEvent*)
{
    QColor ground = backgroundOf(m_tone);
    ground.setAlphaF(0.5F);
    QColor edge = foregroundOf(m_tone);
    edge.setAlphaF(0.2F);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    // The tint alone would let a page beneath show through.
    for (const QColor& coat : {color(Token::Surface), ground}) {
        painter.setBrush(coat);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
    }
}

} // namespace billhook::ui
