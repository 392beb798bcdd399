#include "core/formats/geo/GeoLibraries.h"
#include "core/storage/ScenarioStorage.h"
#include "sample_data/generator/Samples.h"

#include <iostream>

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::cerr << "Usage: make_samples FOLDER\n";
        return 2;
    }
    try {
        roadmend::initialiseGeoLibraries();
        const QDir folder(QDir(QString::fromLocal8Bit(argv[1])).absolutePath());
        folder.mkpath("region");
        folder.mkpath("sioux-falls");
        roadmend::samples::writeRegion(folder.filePath("region"));
        roadmend::samples::writeSiouxFalls(folder.filePath("sioux-falls"));
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
