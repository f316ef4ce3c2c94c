/** Workers and random number streams, loaded on first use. */
import { builtinsOnDemand } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";

const load = onDemand(import.meta, () => import("./builtins.ts"));

builtinsOnDemand("parallel", "processorCount startWorkerProcess forkWorkerProcess awaitWorkers", load);
builtinsOnDemand("parallel", "forkChild exitChild detachChild listChildPids isChild signalProcess", load);
builtinsOnDemand("parallel", "sendToParent sendToChild waitForChildren receiveFromChild redirectStream", load);
builtinsOnDemand("parallel", "masterDescriptor childrenDescriptors mcinteractive mcaffinity", load);
builtinsOnDemand("parallel", "nextRNGStream nextRNGSubStream", load);
