#include "ui/theme/theme.h"

#include "ui/theme/colors.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QPalette>
#include <QProxyStyle>

namespace billhook::ui {
namespace {

// The look belongs to the whole application, as its palette does.
bool darkIsOn = false;

/// Scrolling through a page must not change the choices that pass under the pointer.
class ConsoleStyle : public QProxyStyle {
public:
    ConsoleStyle() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override
    {
        QProxyStyle::polish(widget);
        if (widget->inherits("QComboBox") || widget->inherits("QAbstractSpinBox"))
            widget->installEventFilter(this);
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        const bool isWheel = event->type() == QEvent::Wheel;
        if (isWheel)
            event->ignore(); // which hands it to the page
        return isWheel;
    }
};

QPalette paletteOfTokens()
{
    QPalette palette(color(Token::Panel), color(Token::Surface));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, color(Token::Text));
        palette.setColor(QPalette::Disabled, role, color(Token::Muted));
    }
    palette.setColor(QPalette::Base, color(Token::Surface));
    palette.setColor(QPalette::AlternateBase, color(Token::Panel));
    palette.setColor(QPalette::PlaceholderText, color(Token::Muted));
    palette.setColor(QPalette::Highlight, color(Token::AccentSoft));
    palette.setColor(QPalette::HighlightedText, color(Token::Text));
    palette.setColor(QPalette::Link, color(Token::Accent));
    return palette;
}

QString styleSheetOfTokens()
{
    QFile file(":/console.qss");
    file.open(QIODevice::ReadOnly);
    QString sheet = QString::fromUtf8(file.readAll());
    for (const char* name : Names<Token>::all)
        sheet.replace(QString("${%1}").arg(name), color(*named<Token>(name)).name());
    return sheet;
}

} // namespace

void applyTheme(Appearance appearance)
{
    // Qt 6.4 cannot ask the desktop, but the palette that it starts with tells.
    static const bool systemIsDark = QApplication::palette().window().color().lightness() < 128;
    darkIsOn = appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark;

    QFont font({"Inter", QFontDatabase::systemFont(QFontDatabase::GeneralFont).family()});
    font.setPixelSize(13);
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(new ConsoleStyle);
        QApplication::setFont(font);
    }
    QApplication::setPalette(paletteOfTokens());
    qApp->setStyleSheet(styleSheetOfTokens());
}

bool isDark()
{
    return darkIsOn;
}

QFont codeFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPixelSize(12);
    return font;
}

} // namespace billhook::ui
