package dev.cliquemill.io.codec;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.search.Checkpoint;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Spark's Kryo, taught about records, immutable lists, graphs, and the values of other libraries. */
final class RecordKryo extends Kryo {
    RecordKryo() {
        setReferences(false);
        setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
        register(Graph.class, new GraphSerializer());
        register(Checkpoint.class, new CheckpointSerializer());
    }

    @Override
    @SuppressWarnings("rawtypes") // Kryo declares it so.
    public Serializer getDefaultSerializer(Class type) {
        return serializerOf(type);
    }

    private Serializer<?> serializerOf(Class<?> type) {
        if (type.isRecord()) {
            return new RecordSerializer<>(type);
        }
        boolean collection = type.getPackageName().equals("java.util")
                && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
        boolean constructible = Modifier.isPublic(type.getModifiers());
        if (collection && !constructible && List.class.isAssignableFrom(type)) {
            return new ListSerializer();
        }
        boolean own = type.getName().startsWith("dev.cliquemill.");
        if (own || type.isArray() || type.isEnum() || (collection && constructible)) {
            return super.getDefaultSerializer(type);
        }
        // A user's cell can be any of Spark's types. Only its own class knows how to keep such a value whole.
        return new JavaSerializer();
    }

    /** Reads {@code List.of} and its kin back as an {@link ArrayList}. */
    private static final class ListSerializer extends CollectionSerializer {
        @Override
        @SuppressWarnings("rawtypes") // Kryo declares it so.
        protected Collection<Object> create(Kryo kryo, Input in, Class<Collection> type) {
            return new ArrayList<>();
        }
    }

    private static final class GraphSerializer extends Serializer<Graph> {
        @Override
        public void write(Kryo kryo, Output out, Graph graph) {
            out.writeVarInt(graph.vertexCount(), true);
            kryo.writeObject(out, graph.toBytes());
            out.writeBoolean(graph.isWeighted());
            for (int v = 0; v < graph.vertexCount() && graph.isWeighted(); v++) {
                out.writeVarLong(graph.weight(v), true);
            }
        }

        @Override
        public Graph read(Kryo kryo, Input in, Class<Graph> type) {
            Graph graph = Graph.fromBytes(in.readVarInt(true), kryo.readObject(in, byte[].class));
            if (!in.readBoolean()) {
                return graph;
            }
            long[] weights = new long[graph.vertexCount()];
            Arrays.setAll(weights, v -> in.readVarLong(true));
            return graph.withWeights(weights);
        }
    }

    /** A checkpoint's sets are mostly zeros, so it is compressed. */
    private static final class CheckpointSerializer extends Serializer<Checkpoint> {
        @Override
        public void write(Kryo kryo, Output out, Checkpoint checkpoint) {
            kryo.writeObject(out, PackedList.compress(checkpoint.toBytes()));
        }

        @Override
        public Checkpoint read(Kryo kryo, Input in, Class<Checkpoint> type) {
            return Checkpoint.fromBytes(PackedList.expand(kryo.readObject(in, byte[].class)));
        }
    }
}
