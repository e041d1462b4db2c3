#include "ui/theme/icons.h"

#include "ui/theme/colors.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace billhook::ui {
namespace {

class TintedSvg : public QIconEngine {
public:
    explicit TintedSvg(QByteArray svg) : m_svg(std::move(svg)) {}

    QIconEngine* clone() const override { return new TintedSvg(m_svg); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const Token enabled = state == QIcon::On ? Token::Accent : Token::Muted;
        const QColor tint = color(mode == QIcon::Disabled ? Token::Outline : enabled);
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", tint.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        if (size.isEmpty())
            return {};
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    QByteArray m_svg;
};

} // namespace

QIcon themedIcon(const QString& name)
{
    QFile file(":/icons/" + name + ".svg");
    file.open(QIODevice::ReadOnly);
    return QIcon(new TintedSvg(file.readAll()));
}

} // namespace billhook::ui
