#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace billhook::test {

class CataloguesTest : public QObject {
    Q_OBJECT

    /// What a translation must keep: places for values, and what people are told to type.
    static QStringList fixedPartsOf(const QString& text)
    {
        static const QRegularExpression part(R"(%\d|`[^`]+`|--[a-z]+|\*\.\w+)");
        QStringList parts;
        for (const QRegularExpressionMatch& match : part.globalMatch(text))
            parts << match.captured();
        parts.removeDuplicates();
        parts.sort();
        return parts;
    }

private slots:
    void everyTextIsTranslatedAndKeepsItsPlaces_data()
    {
        QTest::addColumn<QString>("language");
        for (const char* language : {"de", "en", "vi"})
            QTest::newRow(language) << language;
    }

    void everyTextIsTranslatedAndKeepsItsPlaces()
    {
        QFETCH(QString, language);
        QXmlStreamReader xml(contentOf(sourcePath("translations/billhook_") + language + ".ts"));
        QString source;
        bool isPlural = false;
        int checked = 0;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            QVERIFY2(!xml.attributes().hasAttribute("type"), qPrintable("unfinished: " + source));
            if (xml.name() == u"message") {
                isPlural = xml.attributes().hasAttribute("numerus");
            } else if (xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.name() == (isPlural ? u"numerusform" : u"translation")) {
                const QString text = xml.readElementText();
                QVERIFY2(!text.isEmpty() && fixedPartsOf(text) == fixedPartsOf(source), qPrintable(source));
                ++checked;
            }
        }
        QVERIFY2(!xml.hasError() && checked > 0, qPrintable(xml.errorString()));
    }
};

const bool cataloguesAdded = addToSuite<CataloguesTest>("catalogues");

} // namespace billhook::test

#include "catalogues_test.moc"
