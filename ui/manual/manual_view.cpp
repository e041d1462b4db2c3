#include "ui/manual/manual_view.h"

#include "ui/theme/colors.h"
#include "ui/theme/theme.h"

#include <QDesktopServices>
#include <QEvent>
#include <QFile>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace billhook::ui {
namespace {

constexpr int pictureWidth = 700;

/// Empty unless the address is inside the manual.
QString manualFileAt(const QUrl& url)
{
    const QString path = ':' + url.path();
    return url.scheme() == u"qrc" && path.startsWith(u":/manual/") && QFile::exists(path) ? path : QString();
}

/// As GitHub makes it, since the pages link to each other by those names.
QString anchorOf(const QString& heading)
{
    static const QRegularExpression dropped(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(dropped).replace(' ', '-');
}

void typesetBlock(const QTextBlock& block)
{
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(format.headingLevel() == 1 ? 0 : 22);
        format.setBottomMargin(8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setNonBreakableLines(false);
        format.setBackground(color(Token::Panel));
    } else {
        format.setLineHeight(3, QTextBlockFormat::LineDistanceHeight);
        const int gap = cursor.currentTable() || block.textList() ? 2 : 8;
        format.setTopMargin(gap);
        format.setBottomMargin(gap);
    }
    cursor.setBlockFormat(format);
}

void typesetTable(QTextTable& table)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderBrush(color(Token::Outline));
    format.setCellSpacing(0);
    format.setCellPadding(6);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
}

} // namespace

QUrl manualUrl(const QString& page)
{
    return {"qrc:/manual/" + page};
}

ManualView::ManualView()
{
    setObjectName("manualText");
    setOpenLinks(false);
    document()->setDocumentMargin(20);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::follow);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualView::typeset);
}

void ManualView::follow(const QUrl& link)
{
    const QUrl target = source().resolved(link);
    if (target.scheme() == u"http" || target.scheme() == u"https")
        QDesktopServices::openUrl(target);
    else if (manualFileAt(target).endsWith(u".md"))
        setSource(target);
}

/// Qt's Markdown gives headings no anchors, and tables no room.
void ManualView::typeset(const QUrl& shown)
{
    m_typesetDark = isDark();
    QTextCursor edit(document());
    edit.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        typesetBlock(block);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            typesetTable(*table);
    }
    edit.endEditBlock();
    scrollToAnchor(shown.fragment());
}

QVariant ManualView::loadResource(int type, const QUrl& name)
{
    if (type != QTextDocument::ImageResource)
        return QTextBrowser::loadResource(type, name);
    QImage picture(manualFileAt(manualUrl("docs/images/" + name.fileName())));
    if (picture.isNull())
        return {};
    picture = picture.scaledToWidth(qRound(pictureWidth * devicePixelRatio()), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    return picture;
}

void ManualView::changeEvent(QEvent* event)
{
    QTextBrowser::changeEvent(event);
    // The text holds the colours that it was read with.
    if (event->type() == QEvent::StyleChange && m_typesetDark != isDark() && !source().isEmpty())
        reload();
}

} // namespace billhook::ui
