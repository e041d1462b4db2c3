#include "ui/widgets/rich_text.h"

#include "billing/kind_info.h"
#include "ui/theme/colors.h"
#include "ui/theme/theme.h"

#include <QAbstractTextDocumentLayout>
#include <QRegularExpression>

namespace billhook::ui {

namespace {

const QRegularExpression& linkableId()
{
    static const QRegularExpression id = [] {
        QStringList prefixes{"act_", "evt_"};
        for (const Kind kind : allKinds())
            prefixes << infoOf(kind).idPrefixes;
        return QRegularExpression(R"(\b(?:)" + prefixes.join('|') + ")[A-Za-z0-9_]+");
    }();
    return id;
}

} // namespace

bool isLinkableId(const QString& text)
{
    return !text.isEmpty() && linkableId().match(text).captured() == text;
}

Html Html::text(const QString& text)
{
    constexpr qsizetype longest = 5000;
    return Html((text.size() > longest ? text.left(longest) + u'…' : text).toHtmlEscaped());
}

Html Html::withLinks(const QString& text)
{
    Html html;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : linkableId().globalMatch(text)) {
        html += Html::text(text.mid(done, match.capturedStart() - done));
        html += link(match.captured(), match.captured());
        done = match.capturedEnd();
    }
    return html += Html::text(text.mid(done));
}

Html Html::link(const QString& id, const QString& text)
{
    return tag("<a href='id:%1'>%2</a>", Html(QUrl::toPercentEncoding(id)), Html::text(text));
}

Html& Html::operator+=(const Html& more)
{
    m_markup += more.m_markup;
    return *this;
}

RichText::RichText(const QString& name)
{
    setObjectName(name);
    setOpenLinks(false);
    setTabChangesFocus(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    setFixedHeight(0);
    document()->setDocumentMargin(0);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            [this](const QSizeF& size) { setFixedHeight(m_content == Html() ? 0 : qCeil(size.height())); });
    connect(this, &QTextBrowser::anchorClicked, this,
            [this](const QUrl& url) { emit idActivated(url.path()); });
}

void RichText::setContent(const Html& content)
{
    // Building it again would drop what the reader has selected.
    if (std::exchange(m_content, content) != content)
        rebuild();
}

void RichText::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::StyleChange && m_builtDark != isDark())
        rebuild();
}

void RichText::rebuild()
{
    QString style =
        QString("a { color: %1; text-decoration: none } .muted { color: %2 } .small, .small a { color: %2; "
                "font-size: 11px } "
                ".code { font-family: '%3'; font-size: 12px }")
            .arg(color(Token::Accent).name(), color(Token::Muted).name(), codeFont().family());
    for (const Tone tone : {Tone::Neutral, Tone::Good, Tone::Info, Tone::Warning, Tone::Bad})
        style += QString(" .tone%1 { color: %2 }").arg(static_cast<int>(tone)).arg(foregroundOf(tone).name());
    m_builtDark = isDark();
    document()->setDefaultStyleSheet(style);
    setHtml(m_content.markup());
    setFocusPolicy(m_content.markup().contains("<a ") ? Qt::StrongFocus : Qt::ClickFocus);
}

} // namespace billhook::ui
