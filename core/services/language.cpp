#include "services/language.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTranslator>

namespace billhook {

void installTranslations()
{
    // The last one installed is asked first.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, "billhook", "_", ":/translations"))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace billhook
