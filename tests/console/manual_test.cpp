#include "tests/console/console.h"
#include "ui/manual/manual_view.h"

#include <QDesktopServices>
#include <QTextBlock>
#include <QToolButton>

namespace billhook::test {

class ManualTest : public QObject {
    Q_OBJECT

    /// The first line in view.
    static QString topOf(const QTextBrowser* text)
    {
        return text->cursorForPosition({30, 14}).block().text();
    }

    /// The address of each link on the page, and of each of its anchors.
    static std::pair<QList<QUrl>, QList<QUrl>> linksAndAnchorsOf(const QTextBrowser& text)
    {
        QList<QUrl> links;
        QList<QUrl> anchors{text.source()};
        for (QTextBlock block = text.document()->begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange& range : block.textFormats()) {
                if (!range.format.anchorHref().isEmpty())
                    links << text.source().resolved(range.format.anchorHref());
                for (const QString& name : range.format.anchorNames())
                    anchors << text.source().resolved('#' + name);
            }
        }
        return {links, anchors};
    }

    QList<QUrl> m_opened;

public slots:
    void noteOpened(const QUrl& url) { m_opened << url; }

private slots:
    void f1OpensThePartAboutThePageAndItsLinksLeadOn()
    {
        Scratch scratch;
        const Console console(scratch);
        console.click("goto-findings");
        console.press(Qt::Key_F1);
        auto* text = console.find<QTextBrowser>("manualText");
        QVERIFY(text->window() != &console.window());
        EVENTUALLY_EQUAL(topOf(text), "Findings");

        console.clickLink("manualText", "the finance guide");
        EVENTUALLY_EQUAL(text->source(), ui::manualUrl("docs/finance.md"));
        auto* back = text->window()->findChild<QToolButton*>("back");
        clickAt(back, back->rect().center());
        EVENTUALLY_EQUAL(text->source(), ui::manualUrl("docs/console.md#findings"));

        text->window()->close();
        console.click("goto-reports");
        console.click("manual");
        EVENTUALLY_EQUAL(topOf(text), "Reports");
    }

    void everyLinkBetweenPagesHasItsTarget()
    {
        QStringList pages = QDir(":/manual/docs").entryList({"*.md"});
        QVERIFY(pages.contains("console.md"));
        pages.replaceInStrings(QRegularExpression("^"), "docs/") << "README.md";
        ui::ManualView view;
        QList<QUrl> links;
        QList<QUrl> anchors;
        for (const QString& page : std::as_const(pages)) {
            view.setSource(ui::manualUrl(page));
            const auto [from, within] = linksAndAnchorsOf(view);
            links << from;
            anchors << within;
        }
        links.removeIf(
            [](const QUrl& link) { return link.scheme() != u"qrc" || !link.path().endsWith(u".md"); });
        QVERIFY(!links.isEmpty());
        for (const QUrl& link : std::as_const(links))
            QVERIFY2(anchors.contains(link), qPrintable(link.toString()));
    }

    void onlyWebLinksOpenOutside()
    {
        const QStringList schemes{"https", "file", "mailto", "billhook"};
        ui::ManualView view;
        view.setSource(ui::manualUrl("README.md"));
        for (const QString& scheme : schemes) {
            QDesktopServices::setUrlHandler(scheme, this, "noteOpened");
            emit view.anchorClicked(QUrl(scheme + "://example.org/notes.md"));
            QDesktopServices::unsetUrlHandler(scheme);
        }
        QCOMPARE(m_opened, {QUrl("https://example.org/notes.md")});
        QCOMPARE(view.source(), ui::manualUrl("README.md"));
    }
};

const bool manualAdded = addToSuite<ManualTest>("manual");

} // namespace billhook::test

#include "manual_test.moc"
