#include "tests/support/postgres.h"

#include <QCoreApplication>

/// Runs a command beside a throwaway cluster, whose address it finds in TEST_DATABASE.
int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    try {
        const billhook::test::Postgres postgres;
        qputenv("TEST_DATABASE", postgres.address().toUtf8());
        qputenv("PGPASSWORD", billhook::test::postgresPassword);
        return QProcess::execute(arguments.value(1), arguments.mid(2)) == 0 ? 0 : 1;
    } catch (const std::exception& error) {
        qCritical() << error.what();
        return 1;
    }
}
