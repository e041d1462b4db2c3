#include "runtime/language.h"

#include "base/text.h"

#include <QLibraryInfo>
#include <QTranslator>

#include <clocale>

namespace billhook {
namespace {

/// The first that the person asks for and that we have.
Language preferredIn(const QLocale& locale)
{
    for (const QString& name : locale.uiLanguages()) {
        if (const std::optional<Language> language = named<Language>(name.section('-', 0, 0)))
            return *language;
    }
    return Language::English;
}

/// Says nothing to programs, which leaves them to the English one.
class PersonsTranslator : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* text, const char* meaning, int count) const override
    {
        return audience() == Audience::Person ? QTranslator::translate(context, text, meaning, count)
                                              : QString();
    }
};

template <class Translator>
void install(const QString& file, const QString& folder = ":/translations")
{
    auto* translator = new Translator(QCoreApplication::instance());
    if (translator->load(file, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

void useLanguage(Language language)
{
    // Qt has set the C library's locale too, and libxlsxwriter would then write 19,99 into a sheet's XML.
    std::setlocale(LC_NUMERIC, "C");

    static const QLocale ofSystem;
    const QString code = nameOf(language == Language::System ? preferredIn(ofSystem) : language);
    // Someone in Austria who chooses German keeps Austria's dates.
    const QLocale usual(code);
    const QLocale::Language spoken =
        ofSystem.language() == QLocale::C ? QLocale::English : ofSystem.language();
    QLocale::setDefault(language == Language::System || spoken == usual.language() ? ofSystem : usual);

    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    // The last one installed is asked first.
    install<QTranslator>("billhook_en");
    install<PersonsTranslator>("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install<PersonsTranslator>("billhook_" + code);
}

} // namespace billhook
